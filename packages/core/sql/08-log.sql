-- The request log and the usage journal. A request's id is in the log's primary key, so none is booked twice.

-- Tallies requests that an app admitted in an outage, by their times, for the list of what needs attention.
create or replace function routines.count_fail_opens(calendar routines.calendar, ats bigint[])
returns void language plpgsql as $$
declare
  day_ago bigint := calendar.now - 86400000;
begin
  if ats = '{}' then return; end if;
  delete from fail_opens where env_id = calendar.env_id and minute < day_ago - 60000;
  insert into fail_opens as tally (env_id, minute, count, first_at, last_at)
  select calendar.env_id, at - at % 60000, count(*), min(at), max(at) from unnest(ats) as at where at > day_ago group by 2
  on conflict (env_id, minute) do update set count = tally.count + excluded.count,
    first_at = least(tally.first_at, excluded.first_at), last_at = greatest(tally.last_at, excluded.last_at);
end $$;

-- What a repeated call finds done may not have reached the synchronous standby, and a transaction that only reads
-- does not wait for it. This writes a row that nobody reads, so the commit waits for all that came before.
create or replace function routines.await_standby(now bigint) returns void language sql as $$
  insert into channel_nonces (sent_at, nonce, keep_until) values (0, gen_random_uuid(), now)
$$;

-- For a request that may have been sent before: if it was, its first verdict stands. But an app that served it
-- without the answer has the last word, once: a refusal is then taken back, and the request is new again.
create or replace function routines.look_back(
  calendar routines.calendar, request routines.request, verdict routines.verdict
) returns routines.verdict language plpgsql as $$
declare
  logged_at timestamptz := routines.to_time(request.at);
  earlier record;
  is_seen boolean;
begin
  select reason, degraded, client_id, key_id into earlier
  from request_logs where env_id = calendar.env_id and at = logged_at and id = request.id;
  if not found then
    select reason, false as degraded,
      case when reason <> 'UNKNOWN_KEY' then verdict.client_id end as client_id,
      case when reason <> 'UNKNOWN_KEY' then verdict.key_id end as key_id
    into earlier
    from unlogged_refusals where env_id = calendar.env_id and second = request.at / 1000 and request.id = any (ids);
  end if;
  is_seen := found;

  if is_seen and request.deferred and not earlier.degraded then
    if earlier.reason is null then
      update request_logs set degraded = true where env_id = calendar.env_id and at = logged_at and id = request.id;
      perform routines.count_fail_opens(calendar, array[request.at]);
    else
      delete from request_logs where env_id = calendar.env_id and at = logged_at and id = request.id;
      update unlogged_refusals set ids = array_remove(ids, request.id)
      where env_id = calendar.env_id and second = request.at / 1000 and request.id = any (ids);
      insert into usage_journal (env_id, weight, size, ats, client_ids, key_ids, method_paths, reasons, units)
      values (calendar.env_id, -1, 1, array[request.at], array[earlier.client_id], array[earlier.key_id],
        array[request.method_path], array[earlier.reason], array[0]);
      is_seen := false;
    end if;
  end if;

  if is_seen then
    verdict.reason := earlier.reason;
    verdict.is_judged := false;
    verdict.is_new := false;
    verdict.charged_at := null;
  elsif request.deferred and verdict.reason is distinct from 'NEEDS_ADOPTION' then
    verdict.reason := null;
    verdict.is_judged := false;
    if request.redated then
      -- Its entry has another time, so it cannot tell that it came before. Its id is claimed like a nonce, for a day.
      insert into channel_nonces (sent_at, nonce, keep_until)
      values (0, calendar.env_id || ' ' || request.id, calendar.now + 86400000) on conflict do nothing;
      verdict.is_new := found;
    end if;
    verdict.charged_at := case when verdict.is_new then least(request.at, calendar.now) end;
  end if;
  return verdict;
end $$;

-- Tallies refusals by hour, key and reason, and gives the places of those past `max_logged`. They are counted
-- like any other, and only their ids are kept: for five minutes, after which one that is sent again is stale.
create or replace function routines.thin_out(
  calendar routines.calendar, requests routines.request[], verdicts routines.verdict[], max_logged int,
  out unlogged int[], out repeated int[]
) language plpgsql as $$
declare
  alike record;
  total bigint;
  surplus int[];
begin
  for alike in
    select coalesce(key_id, '') as key_id, reason, array_agg(place) as places
    from unnest(verdicts) where reason is not null and is_new and not must_be_logged
    group by 1, 2
  loop
    insert into refusal_tallies as tally (env_id, hour, key_id, reason, count)
    values (calendar.env_id, calendar.hour_starts, alike.key_id, alike.reason, cardinality(alike.places))
    on conflict on constraint refusal_tallies_pk do update set count = tally.count + excluded.count
    returning count into total;
    if total > max_logged then
      surplus := surplus || alike.places[1 : least(total - max_logged, cardinality(alike.places))];
    end if;
  end loop;
  if surplus is null then return; end if;

  -- A request that comes late may be in the log already, and with no new entry no key would say so.
  with refusal as (
    select place, requests[place].id, requests[place].at, verdicts[place].reason, exists (
      select from request_logs
      where env_id = calendar.env_id and at = routines.to_time(requests[place].at) and id = requests[place].id
      offset 0) as is_repeated
    from unnest(surplus) as place
  ),
  keep_ids as (
    insert into unlogged_refusals (env_id, second, reason, ids, keep_until)
    select calendar.env_id, at / 1000, reason, array_agg(id), calendar.now + 300000
    from refusal where not is_repeated group by 2, 3
  )
  select array_agg(place) filter (where not is_repeated), array_agg(place) filter (where is_repeated)
  into unlogged, repeated from refusal;
end $$;

-- Null for a refusal that an app made by itself, in an outage.
create or replace function routines.logged_quota(quota json) returns jsonb language plpgsql immutable strict as $$
declare
  fields jsonb := quota;
begin
  return jsonb_build_object(
    'name', fields -> 0, 'owner', fields -> 1, 'window', fields -> 2, 'limit', fields -> 3, 'resetAt', fields -> 5);
end $$;

-- Writes a log row for each new verdict, and one journal row for them all.
create or replace function routines.record(
  calendar routines.calendar, requests routines.request[], verdicts routines.verdict[], max_logged int
) returns boolean language plpgsql as $$
declare
  has_refusals boolean := exists (select from unnest(verdicts) where reason is not null);
  unlogged int[];
  repeated int[];
begin
  if has_refusals then
    select * into unlogged, repeated from routines.thin_out(calendar, requests, verdicts, max_logged);
  end if;

  with entry as (
    select id, at, cost, deferred, method_path, path, ip, user_agent, extra -> 'payload' as payload,
      case when reason = 'UNKNOWN_KEY' and ip is not null then left(key_hash, 16) end as bad_key,
      place, client_id, key_id, reason, charged_at, charged_to, overage,
      case when reason = 'RATE_LIMITED' then routines.logged_quota(quotas[1]) end as quota
    from unnest(record.requests, verdicts)
    where is_new and array_position(repeated, place) is null
  ),
  into_log as (
    insert into request_logs (env_id, at, id, charged_at, cost, failed, degraded, client_id, key_id,
      method_path, reason, path, ip, user_agent, payload, charged_to, overage, quota)
    select calendar.env_id, routines.to_time(at), id, charged_at, cost, reason is not null, deferred, client_id, key_id,
      method_path, reason, path, ip, user_agent, payload, charged_to, overage, quota
    from entry where array_position(unlogged, place) is null
  )
  insert into usage_journal (env_id, size, ats, client_ids, key_ids, method_paths, reasons, ips,
    units, overages, bad_key_ips, bad_key_fingerprints)
  select calendar.env_id, count(*), array_agg(at), array_agg(client_id), array_agg(key_id), array_agg(method_path),
    array_agg(reason), array_agg(ip), array_agg(case when reason is null then cost else 0 end), array_agg(overage),
    array_agg(ip) filter (where bad_key is not null), array_agg(bad_key) filter (where bad_key is not null)
  from entry having count(*) > 0;
  return found;
end $$;
