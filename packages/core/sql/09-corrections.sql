-- Refunds and settlements: both change what a logged request was charged.

-- Moves the cost of `entry` to `units`. A refund also takes the request itself back.
create or replace function routines.correction(place int, entry request_logs, units int, is_refund boolean)
returns routines.verdict language plpgsql immutable as $$
declare
  verdict routines.verdict;
begin
  verdict.place := place;
  verdict.client_id := entry.client_id;
  verdict.key_id := entry.key_id;
  verdict.key_is_limited := array_to_string(entry.charged_to, ',') ~ '(^|,)key ';
  verdict.is_new := true;
  verdict.is_judged := false;
  verdict.is_correction := true;
  verdict.charged_at := entry.charged_at;
  verdict.charged_to := entry.charged_to;
  verdict.units := units - entry.cost;
  verdict.requests := case when is_refund then -1 else 0 end;
  -- Stands unless a soft limit's window is still open. A request's overage is never more than its cost, and once
  -- it has reached a soft limit of units, all that it turns out to cost more is overage too.
  if units > entry.cost and 'overage' = any (entry.charged_to) then
    verdict.overage := units - entry.cost;
  elsif entry.overage > 0 and units < entry.cost then
    verdict.overage := least(entry.overage, units) - least(entry.overage, entry.cost);
  end if;
  return verdict;
end $$;

-- Corrects the limits, the credits and, in the hour of each request, the usage. `weight` is what that does to
-- the count of requests.
create or replace function routines.book_corrections(
  calendar routines.calendar, entries request_logs[], corrections routines.verdict[], weight int
) returns void language plpgsql as $$
begin
  corrections := routines.charge(routines.caught_up(calendar), corrections);
  insert into usage_journal (env_id, weight, size, ats, client_ids, key_ids, method_paths, units, overages)
  select calendar.env_id, weight, count(*), array_agg(routines.to_ms((entry).at)), array_agg((entry).client_id),
    array_agg((entry).key_id), array_agg((entry).method_path),
    array_agg((correction).units), array_agg((correction).overage)
  from (select unnest(entries) as entry, unnest(corrections) as correction) as pair;
end $$;

-- Books requests as refused by their app, which costs nothing. Doing it twice changes nothing more.
-- A refund that is ahead of its request gets an entry at once, which keeps that from being charged.
create or replace function routines.refund(calendar routines.calendar, refunds routines.refund[], max_logged int)
returns void language plpgsql as $$
declare
  refund routines.refund;
  entry request_logs;
  entries request_logs[] := '{}';
  corrections routines.verdict[] := '{}';
  request routines.request;
  requests routines.request[] := '{}';
  refusal routines.verdict;
  refusals routines.verdict[] := '{}';
begin
  for refund in select distinct on (id, at) * from unnest(refunds) loop
    delete from request_logs
    where env_id = calendar.env_id and at = routines.to_time(refund.at) and id = refund.id and charged_at is not null
    returning * into entry;

    if found then
      if entry.grant_id is not null then
        update lease_grants
        set refunded_requests = refunded_requests + 1, refunded_units = refunded_units + coalesce(entry.estimate, entry.cost)
        where id = entry.grant_id and env_id = calendar.env_id;
        -- It leaves no entry, and a late copy of its batch must not bring it back.
        insert into unlogged_refusals (env_id, second, reason, ids, keep_until)
        select calendar.env_id, refund.at / 1000, 'INSUFFICIENT_SCOPE', array[refund.id], calendar.now + 300000
        where refund.is_replaced;
      end if;
      entries := entries || entry;
      corrections := corrections || routines.correction(cardinality(entries), entry, 0, true);
    elsif not refund.may_be_early
      or exists (
        select from request_logs where env_id = calendar.env_id and at = routines.to_time(refund.at) and id = refund.id)
      or exists (
        select from unlogged_refusals where env_id = calendar.env_id and second = refund.at / 1000 and refund.id = any (ids))
    then
      continue;
    end if;
    continue when refund.is_replaced;

    request.id := refund.id;
    request.at := refund.at;
    request.cost := coalesce(entry.cost, 0);
    request.method_path := coalesce(entry.method_path, '*:::/*');
    request.path := entry.path;
    request.ip := entry.ip;
    request.user_agent := entry.user_agent;
    request.extra := case when entry.payload is not null then jsonb_build_object('payload', entry.payload) end;
    request.deferred := coalesce(entry.degraded, true);
    requests := requests || request;

    refusal.place := cardinality(requests);
    refusal.client_id := entry.client_id;
    refusal.key_id := entry.key_id;
    refusal.reason := refund.reason;
    refusal.is_new := true;
    -- Only a missing scope comes at a caller's will. The others need their entry, since their request may yet arrive.
    refusal.must_be_logged := refund.reason <> 'INSUFFICIENT_SCOPE';
    refusals := refusals || refusal;
  end loop;

  if cardinality(entries) > 0 then perform routines.book_corrections(calendar, entries, corrections, -1); end if;
  if cardinality(requests) > 0 then perform routines.record(calendar, requests, refusals, max_logged); end if;
end $$;

-- Replaces each request's estimated cost with its real one: once, and within a day. Says what became of each.
create or replace function routines.settle(calendar routines.calendar, settlements routines.settlement[])
returns text[] language plpgsql as $$
declare
  settlement routines.settlement;
  logged_at timestamptz;
  entry request_logs;
  entries request_logs[] := '{}';
  corrections routines.verdict[] := '{}';
  results text[];
begin
  foreach settlement in array settlements loop
    if settlement.at < calendar.now - 86400000 then
      results := array_append(results, 'TOO_LATE');
      continue;
    end if;
    logged_at := routines.to_time(settlement.at);
    update request_logs set estimate = cost, cost = settlement.units
    where env_id = calendar.env_id and at = logged_at and id = settlement.id and charged_at is not null and estimate is null
    returning * into entry;

    if not found then
      results := array_append(results, coalesce((
        select case when charged_at is null then 'NOT_CHARGED' else 'ALREADY_SETTLED' end
        from request_logs where env_id = calendar.env_id and at = logged_at and id = settlement.id), 'UNKNOWN_CHECK'));
      continue;
    end if;
    results := array_append(results, 'SETTLED');
    continue when entry.cost = entry.estimate;
    entry.cost := entry.estimate;
    entries := entries || entry;
    corrections := corrections || routines.correction(cardinality(entries), entry, settlement.units, false);
  end loop;

  if cardinality(entries) > 0 then perform routines.book_corrections(calendar, entries, corrections, 0); end if;
  return results;
end $$;
