-- A grant is units that are charged like one large request, which an app then spends by itself. What it leaves
-- is taken back like a refund. So the counters always hold at least what was admitted, and no limit is exceeded.
--
-- They may hold more, so nothing is concluded from them while a live app has a grant: before a request is
-- refused, counted as overage or made the cause of an alert, the grants are recalled and it is decided again.

create or replace function routines.lease_clock() returns bigint language sql volatile as $$
  select routines.to_ms(clock_timestamp())
$$;

create or replace function routines.has_live_session(env uuid) returns boolean language plpgsql as $$
begin
  return exists (select from lease_sessions where env_id = env and expires_at > routines.lease_clock());
end $$;

-- The next count at which a limit does something: raises an alert, or is spent. Null while it is lifted.
create or replace function routines.next_line(meter routines.meter) returns numeric language plpgsql immutable as $$
declare
  percent int;
begin
  foreach percent in array meter."alertAt" loop
    if meter.used * 100 < meter.size * percent::numeric then return meter.size * least(percent, 100) / 100.0; end if;
  end loop;
  return meter.size;
end $$;

-- Cuts a grant down to 1% of each limit, and to what stays 5% short of each next line.
create or replace function routines.fit_grant(verdict routines.verdict, meters routines.meter[], is_prepaid boolean)
returns routines.verdict language plpgsql immutable as $$
declare
  meter routines.meter;
  room numeric;
  requests int := case when is_prepaid then 0 else verdict.requests end;
begin
  foreach meter in array meters loop
    room := floor(least(meter.size / 100, routines.next_line(meter) - meter.size / 20.0 - meter.used));
    if meter.burst is not null or meter.per = 'second' or room < 1 then
      requests := 0;
    elsif routines.amount(meter, verdict) > room then
      requests := least(requests, div(verdict.requests * room, routines.amount(meter, verdict)));
    end if;
  end loop;
  verdict.units := div(verdict.units * requests, verdict.requests);
  verdict.requests := requests;
  if requests < 2 then verdict.reason := 'NOT_GRANTED'; end if;
  return verdict;
end $$;

-- Recalls the grants that are counted in a limit which `verdict` would take to a line. Says whether there are any.
create or replace function routines.recall_units(
  env uuid, verdict routines.verdict, meters routines.meter[], key_counter uuid
) returns boolean language plpgsql as $$
declare
  now bigint := routines.lease_clock();
  meter routines.meter;
  first_client uuid;
  last_client uuid;
  held bigint[];
  any_held boolean := false;
begin
  foreach meter in array meters loop
    continue when routines.amount(meter, verdict) <= 0
      or (meter.used + routines.amount(meter, verdict) >= routines.next_line(meter)) is not true;
    first_client := case when meter.owner = 'environment' then '00000000-0000-0000-0000-000000000000' else verdict.client_id end;
    last_client := case when meter.owner = 'environment' then 'ffffffff-ffff-ffff-ffff-ffffffffffff' else verdict.client_id end;
    held := array(
      select id from lease_grants as lease
      where env_id = env and client_id between first_client and last_client and charged_at >= meter.starts_at
        and (meter.counter is null or meter.counter = any (charged_to))
        and (meter.owner <> 'key' or counter_id = key_counter)
        and exists (select from lease_sessions where id = lease.session_id and env_id = env and expires_at > now offset 0));
    continue when held = '{}';
    update lease_grants set recalled_at = now where id = any (held) and env_id = env and recalled_at is null;
    perform set_config('apikee.is_recalling', 'on', true);
    any_held := true;
  end loop;
  return any_held;
end $$;

-- Judges and charges each want like a request whose cost is all of its units. Gives one offer for each.
create or replace function routines.grant_wants(
  calendar routines.calendar, session uuid, wants routines.request[], grant_ids bigint[], request_counts int[]
) returns json language plpgsql as $$
declare
  verdicts routines.verdict[] := (routines.read_keys(calendar, wants)).verdicts;
  offers json;
begin
  for place in 1 .. cardinality(wants) loop
    verdicts[place].requests := request_counts[place];
  end loop;
  verdicts := routines.charge(calendar, verdicts);

  with offer as (
    select verdict.*, key.subject_id as counter_id, windows.binds_until,
      jsonb_path_query_array(terms.items, '$[*].pattern') as patterns,
      -- The hour's end keeps the count of a window without a limit right, should it get one.
      least(calendar.now + 60000, calendar.hour_ends, verdict.expires_at, windows.first_end, (
        select min(until::bigint) from jsonb_path_query(terms.items, '$[*].until') as until
        where until::bigint > calendar.now)) as ends_at
    from unnest(verdicts) as verdict
    left join lateral (select plan_items, own_items from routines.client_terms(verdict.client_id) offset 0) as client on true
    left join lateral (
      select subject_id, items from routines.key_terms(calendar.env_id, verdict.key_id)
      where verdict.key_is_limited offset 0) as key on true
    cross join lateral (
      select coalesce(client.plan_items, '[]') || coalesce(client.own_items, '[]') || coalesce(key.items, '[]') as items
      offset 0) as terms
    cross join lateral (
      select min((quota ->> 5)::bigint) as first_end,
        coalesce(max((quota ->> 5)::bigint) filter (where (quota ->> 9)::boolean is not true), 0) as binds_until
      from unnest(verdict.quotas) as quota) as windows
  ),
  into_grants as (
    insert into lease_grants (
      id, env_id, session_id, client_id, key_id, counter_id, requests, units, charged_at, charged_to, binds_until)
    select grant_ids[place], calendar.env_id, session, client_id, key_id, counter_id, requests, units,
      charged_at, charged_to, binds_until
    from offer where reason is null
  )
  select json_agg(json_build_object('patterns', patterns, 'grant', case when reason is null then json_build_object(
    'requests', requests, 'units', units, 'lastsMs', ends_at - calendar.now,
    'keyId', key_id, 'chargedAt', charged_at, 'chargedTo', charged_to,
    'answer', json_build_array(null, client_id, expires_at, null, null, null, null, quotas, has_other_routes)) end)
    order by place)
  into offers from offer;
  return offers;
end $$;

-- Ends grants, and takes what was not used of them off the counters. Doing it twice changes nothing more.
create or replace function routines.take_back(calendar routines.calendar, returns routines.grant_use[])
returns void language plpgsql as $$
declare
  lease record;
  correction routines.verdict;
  corrections routines.verdict[] := '{}';
begin
  correction.is_new := true;
  correction.is_judged := false;
  correction.is_correction := true;
  for lease in
    delete from lease_grants using unnest(returns) as used
    where lease_grants.id = used.id and env_id = calendar.env_id
    returning client_id, key_id, counter_id, charged_at, charged_to,
      greatest(0, lease_grants.requests - used.requests) as requests, greatest(0, lease_grants.units - used.units) as units
  loop
    continue when lease.requests = 0 and lease.units = 0;
    correction.place := cardinality(corrections) + 1;
    correction.client_id := lease.client_id;
    correction.key_id := lease.key_id;
    correction.key_is_limited := lease.counter_id is not null;
    correction.charged_at := lease.charged_at;
    correction.charged_to := lease.charged_to;
    correction.requests := -lease.requests;
    correction.units := -lease.units;
    corrections := corrections || correction;
  end loop;
  if cardinality(corrections) = 0 then return; end if;
  corrections := routines.charge(routines.caught_up(calendar), corrections);

  -- Settlements and usage from an outage wait for no recall, so these units may have caused overage.
  insert into usage_journal (env_id, weight, size, ats, client_ids, key_ids, method_paths, units, overages)
  select calendar.env_id, 0, count(*), array_agg(calendar.now), array_agg(client_id), array_agg(key_id),
    array_agg('*:::/*'::text), array_agg(0), array_agg(overage)
  from unnest(corrections) where overage < 0 having count(*) > 0;
end $$;

-- Takes back up to 500 grants of a lapsed session, going by the log for what was used. Unless the log is known to
-- have all of the session's rows, that is done only once no limit could be exceeded by it. Gives their number.
create or replace function routines.reclaim(
  calendar routines.calendar, session uuid, is_all_logged boolean, oldest_logged bigint
) returns int language plpgsql as $$
declare
  returns routines.grant_use[];
begin
  perform routines.lock_counters(calendar.env_id);
  returns := array(
    select case when lease.charged_at < oldest_logged then row(lease.id, lease.requests, lease.units)::routines.grant_use
      else row(lease.id, lease.refunded_requests + logged.requests, lease.refunded_units + logged.units)::routines.grant_use end
    from lease_grants as lease, lateral (
      select count(*) as requests, coalesce(sum(coalesce(estimate, cost)), 0) as units from request_logs
      -- An app's idea of the platform's time is a little off.
      where client_id = lease.client_id and grant_id = lease.id and env_id = calendar.env_id
        and at between routines.to_time(lease.charged_at - 300000) and routines.to_time(lease.charged_at + 360000)) as logged
    where lease.session_id = session and lease.env_id = calendar.env_id
      and (is_all_logged or lease.binds_until <= calendar.now or lease.charged_at < oldest_logged)
    limit 500);
  perform routines.take_back(calendar, returns);
  return cardinality(returns);
end $$;
