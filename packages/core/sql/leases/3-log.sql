-- Logs requests that an app admitted under its grants. They were charged with the grant, so this takes no lock.
-- The lists are those of the protocol's `LogRows`. Gives how many rows were new, and how many of those have no client.
create or replace function routines.log_leased(
  calendar routines.calendar, senders routines.sender[], maybe_seen boolean,
  grant_ids bigint[], key_ids text[], ips inet[], charged_ats bigint[], charged_tos text[], texts jsonb,
  ids uuid[], ats bigint[], grant_places int[], costs int[], method_paths int[], paths int[], user_agents int[],
  statuses smallint[], durations int[]
) returns json language plpgsql
set plan_cache_mode = force_generic_plan set jit = off set enable_seqscan = off set enable_mergejoin = off
set enable_nestloop = off set enable_memoize = off set work_mem = '16MB'
as $$
declare
  heard json := routines.decide(calendar, senders);
  -- Rows that came before, and whose refund has left no entry to say so.
  refunded uuid[] := array(
    select unnest(refusal.ids) from unlogged_refusals as refusal
    where env_id = calendar.env_id and reason = 'INSUFFICIENT_SCOPE'
      and second = any (array(select distinct unnest(ats) / 1000)));
  answer json;
begin
  if heard -> 'faults' is not null then return heard; end if;

  with lease as materialized (
    select given.place - 1 as place, given.id, given.ip, given.charged_at, given.charged_to::text[], key.*
    from unnest(grant_ids, key_ids, ips, charged_ats, charged_tos)
      with ordinality as given (id, key_id, ip, charged_at, charged_to, place)
    left join lateral (
      select client_id, id as key_id from keys
      where id = given.key_id collate "C" and env_id = calendar.env_id offset 0) as key on true
  ),
  entry as materialized (
    select request.id, request.at, request.cost, nullif(status, -1) as status, nullif(duration, -1) as duration_ms,
      texts ->> method_path as method_path, texts ->> nullif(path, -1) as path, texts ->> nullif(user_agent, -1) as user_agent,
      lease.id as grant_id, lease.client_id, lease.key_id, lease.ip, lease.charged_at, lease.charged_to
    from (
      select unnest(ids) as id, unnest(ats) as at, unnest(grant_places) as place, unnest(costs) as cost,
        unnest(method_paths) as method_path, unnest(paths) as path, unnest(user_agents) as user_agent,
        unnest(statuses) as status, unnest(durations) as duration) as request
    join lease using (place)
    where request.id not in (select unnest(refunded)) and not (maybe_seen and exists (
      select from request_logs as log
      where log.env_id = calendar.env_id and log.at = routines.to_time(request.at) and log.id = request.id offset 0))
  ),
  into_log as (
    insert into request_logs (env_id, at, id, charged_at, cost, failed, degraded, client_id, key_id,
      method_path, path, ip, user_agent, charged_to, grant_id, status, duration_ms)
    select calendar.env_id, routines.to_time(at), id, charged_at, cost, (status >= 400) is true, false, client_id, key_id,
      method_path, path, ip, user_agent, charged_to, grant_id, status, duration_ms
    from entry
  ),
  into_journal as (
    insert into usage_journal (env_id, size, ats, client_ids, key_ids, method_paths, ips, units, statuses, durations)
    select calendar.env_id, count(*), array_agg(at), array_agg(client_id), array_agg(key_id), array_agg(method_path),
      array_agg(ip), array_agg(cost), array_agg(status), array_agg(duration_ms)
    from entry having count(*) > 0
  )
  select json_build_object('logged', count(*), 'unowned', count(*) - count(client_id)) into answer from entry;
  return answer;
end $$;
