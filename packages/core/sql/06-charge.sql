-- Takes verdicts through their limits and credits, client by client and otherwise in order. A request is
-- charged to all that apply or to none. Usage from an outage and corrections are charged without being judged.
create or replace function routines.charge(
  shared_calendar routines.calendar, verdicts routines.verdict[], charged_clients uuid[] default '{}'
) returns routines.verdict[] language plpgsql as $$
declare
  environment record;
  client record;
  key record;
  calendar routines.calendar;
  environment_tally counters;
  client_tally counters;
  key_tally counters;
  account credit_accounts;
  changed counters[] := '{}';
  client_changed boolean;
  any_charged boolean := false;
  near near_limits[];
  verdict routines.verdict;
  environment_limits routines.meter[];
  client_limits routines.meter[];
  key_limits routines.meter[];
  limits_are_of uuid;
  meters routines.meter[];
  meter routines.meter;
  binding routines.meter;
  amount bigint;
  used_before numeric;
  overage bigint;
  beyond bigint;
  percent int;
  has_leases boolean := routines.has_live_session(shared_calendar.env_id);
begin
  select * into environment from routines.environment_terms(shared_calendar.env_id);
  environment_tally := routines.counters_now(shared_calendar, shared_calendar.env_id, environment.tally);
  if environment.windows <> '{null,null,null,null,null}' then
    environment_limits := routines.limits_of(shared_calendar, 'environment', null, null, environment.windows);
  end if;

  for client in
    select own.client_id as id, own.verdicts, terms.*
    from (
      select open.client_id, array_agg(open order by open.place) as verdicts
      from unnest(verdicts) as open
      where (open.reason is null or open.reason in ('RATE_LIMITED', 'OUT_OF_CREDITS'))
        and array_position(charged_clients, open.client_id) is null
      group by open.client_id order by open.client_id
    ) as own
    left join lateral (select * from routines.client_terms(own.client_id) offset 0) as terms on true
  loop
    calendar := routines.calendar_of(shared_calendar, client.cycle_start);
    client_tally := routines.counters_now(calendar, client.id, client.tally);
    -- Clients with nothing of their own have the limits of the last one on their plan.
    if (client.terms_id = limits_are_of) is not true then
      client_limits := routines.limits_of(calendar, 'client', client.own_items, client.plan_items, client.windows);
      limits_are_of := client.terms_id;
    end if;
    account := client.account;
    client_changed := routines.needs_booking(calendar, account, client.is_prepaid, client.monthly_credits);
    if client_changed then
      account := routines.book_credits(calendar, client.id, account, client_tally.credit_balance, client.monthly_credits);
      client_tally.credit_balance := account.booked_balance;
    end if;

    foreach verdict in array client.verdicts loop
      -- 1. The limits that apply.
      meters := routines.read_meters(calendar.now, client_tally, client_limits, verdict.route);
      if verdict.key_is_limited then
        select * into key from routines.key_terms(calendar.env_id, verdict.key_id);
        key_tally := routines.counters_now(calendar, key.subject_id, key.tally);
        key_limits := routines.limits_of(calendar, 'key', key.items, null, null);
        meters := meters || routines.read_meters(calendar.now, key_tally, key_limits, verdict.route);
      end if;
      verdict.has_other_routes := cardinality(meters)
        < cardinality(client_limits) + case when verdict.key_is_limited then cardinality(key_limits) else 0 end;
      if environment_limits is not null then
        meters := meters || routines.read_meters(calendar.now, environment_tally, environment_limits, null);
      end if;

      if has_leases and verdict.reason is null and verdict.requests <= 1 then
        if routines.recall_units(calendar.env_id, verdict, meters, key_tally.subject_id) then
          verdict.reason := case when verdict.is_judged then 'NEEDS_RECALL' end;
        end if;
      end if;

      -- 2. The judgement. Credits come first, since no wait would help; of spent limits, the last to reopen binds.
      if verdict.reason = 'NEEDS_RECALL' then
        verdict.is_new := false;
      elsif verdict.requests > 1 then
        verdict := routines.fit_grant(verdict, meters, client.is_prepaid);
      elsif client.is_prepaid and verdict.is_judged and verdict.requests > 0 and verdict.units > client_tally.credit_balance then
        verdict.reason := 'OUT_OF_CREDITS';
      elsif verdict.is_judged or verdict.reason = 'RATE_LIMITED' then
        foreach meter in array meters loop
          amount := routines.amount(meter, verdict);
          continue when routines.refuses(meter, amount) is not true;
          meter.ends_at := routines.reopens_at(calendar, meter, amount);
          continue when verdict.quotas is not null and meter.ends_at <= binding.ends_at;
          binding := meter;
          verdict.reason := 'RATE_LIMITED';
          verdict.quotas := array[routines.quota(binding, binding.ends_at, key_tally.subject_id)];
        end loop;
      end if;

      if verdict.reason is not null then
        meters := '{}';
        verdict.charged_at := null;
        if verdict.quotas is not null and verdict.is_new and routines.is_watched(binding) then
          near := near || row(calendar.env_id, binding.ends_at, client.id)::near_limits;
        end if;
      end if;

      -- 3. The charge. A correction reaches only what its request was charged to, in a window that is still open.
      overage := null;
      foreach meter in array meters loop
        if verdict.charged_at >= meter.starts_at
          and (not verdict.is_correction or meter.counter is null or meter.counter = any (verdict.charged_to)) then
          used_before := meter.used;
          meter.used := greatest(0, used_before + routines.amount(meter, verdict));

          if meter.soft and (meter.refill_per_ms is null or meter.used > used_before) then
            beyond := greatest(0, -routines.remaining(meter)) - greatest(0, ceil(used_before - meter.size - 1e-6));
            if overage is null or abs(beyond) > abs(overage) then overage := beyond; end if;
            if not verdict.is_correction and meter.used >= meter.size
              and meter.refill_per_ms is null and meter.counts is distinct from 'requests' then
              verdict.charged_to := array_append(verdict.charged_to, 'overage');
            end if;
          end if;
          -- Only a settlement leaves a bucket in debt: not overage, nor an outage's usage that arrives all at once.
          if meter.refill_per_ms is not null and (meter.soft or not (verdict.is_judged or verdict.is_correction)) then
            meter.used := least(meter.used, greatest(meter.size, used_before));
          end if;

          if meter.counter is not null then
            if not verdict.is_correction then verdict.charged_to := verdict.charged_to || meter.counter; end if;
            if meter.owner = 'key' then
              key_tally.named := routines.with_count(key_tally.named, meter);
            else
              client_tally.named := routines.with_count(client_tally.named, meter);
            end if;
          end if;

          foreach percent in array meter."alertAt" loop
            exit when (meter.used * 100 >= meter.size * percent::numeric) is not true;
            continue when used_before * 100 >= meter.size * percent::numeric;
            perform routines.announce_quota(calendar, meter, verdict, case meter.owner
              when 'environment' then calendar.env_id when 'key' then key_tally.subject_id else client.id end, percent);
          end loop;
          if meter.used * 5 >= meter.size * 4 and routines.is_watched(meter) then
            near := near || row(calendar.env_id, meter.ends_at, client.id)::near_limits;
          end if;
        end if;
        if meter."limit" is not null and not verdict.is_correction then
          verdict.quotas := verdict.quotas
            || routines.quota(meter, routines.reopens_at(calendar, meter, null), key_tally.subject_id);
        end if;
      end loop;

      if verdict.charged_at is not null then
        verdict.overage := coalesce(overage, verdict.overage);
        environment_tally := routines.add_units(shared_calendar, environment_tally, verdict.charged_at, verdict.units);
        client_tally := routines.add_units(calendar, client_tally, verdict.charged_at, verdict.units);
        any_charged := true;
        client_changed := true;
        if verdict.key_is_limited then perform routines.save_counters(array[key_tally]); end if;
        if client.is_prepaid and not verdict.is_correction then
          verdict.charged_to := array_append(verdict.charged_to, 'credits');
        end if;
        if 'credits' = any (verdict.charged_to) then
          client_tally.credit_balance := client_tally.credit_balance - verdict.units;
        end if;
      end if;
      if client.is_prepaid then
        verdict.balance := client_tally.credit_balance;
        if verdict.is_new and not account.is_exhausted and (verdict.balance > account.low_at) is not true then
          account := routines.announce_credits(calendar, account, verdict.balance, verdict.reason = 'OUT_OF_CREDITS');
        end if;
      end if;
      verdicts[verdict.place] := verdict;
    end loop;

    -- Usage from an outage may have a key that belongs to no client.
    if client_changed and client.id is not null then changed := changed || client_tally; end if;
  end loop;

  if any_charged then changed := changed || environment_tally; end if;
  if changed <> '{}' then perform routines.save_counters(changed); end if;
  if near is not null then
    insert into near_limits select distinct * from unnest(near) on conflict do nothing;
  end if;
  return verdicts;
end $$;

-- The shortcut for the commonest case, in which `charge` would do nothing but add: a client that has only the
-- five rate limits, was counted in this minute, and stays below 80% of each. Its environment must have no limits.
-- Gives the clients that it charged, and their counters afterwards.
create or replace function routines.charge_plain(
  calendar routines.calendar, verdicts routines.verdict[], out clients uuid[], out tallies json, out is_all boolean
) language plpgsql as $$
declare
  total bigint;
  is_saved boolean;
begin
  with demand as (
    select client_id, sum(units)::bigint as units, min(plain_windows) as windows,
      every(plain_windows is not null and is_judged and charged_at is not null) as is_plain
    from unnest(verdicts)
    where reason is null or reason in ('RATE_LIMITED', 'OUT_OF_CREDITS')
    group by client_id
  ),
  charged as (
    update counters set
      minute_used = minute_used + units, hour_used = hour_used + units, day_used = day_used + units,
      week_used = week_used + units, month_used = month_used + units
    from demand
    -- An equals sign would let the planner read the whole table, were it small when the plan was made.
    where subject_id between client_id and client_id
      and is_plain and credit_balance is null and minute_resets_at > calendar.now
      and (units < least(windows[1] - minute_used, windows[2] * 4 / 5 - hour_used, windows[3] * 4 / 5 - day_used,
        windows[4] * 4 / 5 - week_used, windows[5] * 4 / 5 - month_used)) is not false
    returning subject_id, units, json_build_array(subject_id, units, windows,
      array[minute_used, hour_used, day_used, week_used, month_used],
      array[minute_resets_at, hour_resets_at, day_resets_at, week_resets_at, month_resets_at]) as tally
  )
  select array_agg(subject_id), json_agg(tally), count(*) = (select count(*) from demand), sum(units)
  into clients, tallies, is_all, total
  from charged;

  if clients is not null then
    is_saved := routines.save_counters(array[routines.add_units(calendar,
      routines.counters_now(calendar, calendar.env_id, (select counters from counters where subject_id = calendar.env_id)),
      calendar.now, total)]);
  end if;
end $$;
