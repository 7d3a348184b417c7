-- Sessions, and how a change reaches them.
--
-- A trigger notes each change in the change's own transaction. Whoever sees the notice next recalls the grants that
-- it affects, under the environment's lock, so a grant that was being made from the old state is there by then.
-- Every renewal does that first, and names all that is recalled. So a session that was not told has not been
-- extended since the change, and ends within one session's length of it.

create or replace function routines.apply_notices(env uuid) returns void language plpgsql as $$
begin
  if not exists (select from lease_notices where env_id = env) then return; end if;
  perform routines.lock_counters(env);
  with notice as (delete from lease_notices where env_id = env returning subject)
  update lease_grants set recalled_at = routines.lease_clock()
  where env_id = env and recalled_at is null and (
    'environments ' || env in (select subject from notice)
    or 'keys ' || key_id collate "default" in (select subject from notice)
    or 'clients ' || client_id in (select subject from notice)
    or 'templates ' || (select template_id from clients where id = client_id and clients.env_id = env)
      in (select subject from notice));
end $$;

-- Whether a live session has yet to confirm what was recalled up to `mark`. A null team or environment is any.
create or replace function routines.is_recalling(team uuid, env uuid, mark bigint) returns boolean language sql as $$
  select exists (
    select from lease_sessions as session
    where (team is null or team_id = team) and (env is null or env_id = env) and expires_at > routines.lease_clock()
      and exists (
        select from lease_grants
        where session_id = session.id and env_id = session.env_id and recalled_at <= mark offset 0))
$$;

-- After a change has committed: recalls what it affects. Gives the mark to wait for, or null if there is no need.
-- Where no session is live, none has a grant or is getting one, since a session's first call gets none.
create or replace function routines.recall_changed(team uuid, env uuid) returns bigint language plpgsql
set lock_timeout = '1500ms' set jit = off as $$
declare
  leased uuid;
  mark bigint;
begin
  for leased in
    select distinct env_id from lease_sessions
    where (team is null or team_id = team) and (env is null or env_id = env) and expires_at > routines.lease_clock()
    order by env_id
  loop
    perform routines.apply_notices(leased);
    mark := routines.lease_clock();
  end loop;
  return case when mark is not null and routines.is_recalling(team, env, mark) then mark end;
end $$;

-- One call of a session: takes back its returns, extends it, grants its wants and names what is recalled.
create or replace function routines.renew(
  calendar routines.calendar, senders routines.sender[], team uuid, session uuid, call_serial int, lasts_ms int,
  returns routines.grant_use[], wants routines.request[], grant_ids bigint[], request_counts int[]
) returns json language plpgsql
set plan_cache_mode = force_generic_plan set jit = off set lock_timeout = '700ms'
set enable_seqscan = off set enable_bitmapscan = off set enable_hashjoin = off set enable_mergejoin = off
set enable_memoize = off set enable_hashagg = off
as $$
declare
  heard json;
  was_live boolean;
  is_live boolean;
  offers json;
begin
  if returns is not null or wants is not null then perform routines.lock_counters(calendar.env_id); end if;
  -- Notices first. Or a change between the two would have its notice spent, and the wants judged as before it.
  perform routines.apply_notices(calendar.env_id);
  heard := routines.decide(calendar, senders);
  if heard -> 'faults' is not null then return heard; end if;

  -- Null for a new session.
  select expires_at > routines.lease_clock() into was_live
  from lease_sessions where id = session and env_id = calendar.env_id;
  if call_serial = 0 then
    is_live := was_live is true;
  else
    insert into lease_sessions as old (id, env_id, team_id, serial, expires_at)
    values (session, calendar.env_id, team, call_serial, routines.lease_clock() + lasts_ms)
    on conflict (id, env_id) do update
    set serial = excluded.serial, expires_at = case when was_live is false then old.expires_at else excluded.expires_at end
    where old.serial < excluded.serial;
    if not found then return json_build_object('faults', array['replayed']); end if;
    is_live := was_live is not false and lasts_ms > 0;

    if returns is not null then perform routines.take_back(calendar, returns); end if;
    -- A grant that is dated in one window and counted in the next could be neither recalled nor taken back.
    if was_live and is_live and wants is not null and routines.caught_up(calendar) is not distinct from calendar then
      offers := routines.grant_wants(calendar, session, wants, grant_ids, request_counts);
    end if;
  end if;

  return json_build_object('live', is_live, 'offers', offers, 'secretsVersion', heard -> 'secretsVersion', 'recalled', array(
    select id from lease_grants where session_id = session and recalled_at is not null and env_id = calendar.env_id));
end $$;
