-- Takes verdicts through their limits and credits, client by client and otherwise in order. A request is
-- charged to all that apply or to none. Usage from an outage and corrections are charged without being judged.
create or replace function routines.charge(shared_calendar routines.calendar, verdicts routines.verdict[])
returns routines.verdict[] language plpgsql as $$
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
  meters routines.meter[];
  meter routines.meter;
  binding routines.meter;
  amount bigint;
  used_before float8;
  overage bigint;
  beyond bigint;
  percent int;
begin
  select * into environment from routines.environment_terms(shared_calendar.env_id);
  environment_tally := routines.counters_now(shared_calendar, shared_calendar.env_id, environment.tally);

  for client in
    select own.client_id as id, own.verdicts, terms.*
    from (
      select open.client_id, array_agg(open order by open.place) as verdicts
      from unnest(verdicts) as open
      where open.reason is null or open.reason in ('RATE_LIMITED', 'OUT_OF_CREDITS')
      group by open.client_id order by open.client_id
    ) as own
    left join lateral (select * from routines.client_terms(own.client_id) offset 0) as terms on true
  loop
    calendar := routines.calendar_of(shared_calendar, client.cycle_start);
    client_tally := routines.counters_now(calendar, client.id, client.tally);
    account := client.account;
    client_changed := routines.needs_booking(calendar, account, client.is_prepaid, client.monthly_credits);
    if client_changed then
      account := routines.book_credits(calendar, client.id, account, client_tally.credit_balance, client.monthly_credits);
      client_tally.credit_balance := account.booked_balance;
    end if;

    foreach verdict in array client.verdicts loop
      -- 1. The limits that apply.
      meters := routines.meters_of(
        calendar, client_tally, 'client', client.own_items, client.plan_items, client.windows, verdict.route);
      if verdict.key_is_limited then
        select * into key from routines.key_terms(calendar.env_id, verdict.key_id);
        key_tally := routines.counters_now(calendar, key.subject_id, key.tally);
        meters := meters || routines.meters_of(calendar, key_tally, 'key', key.items, null, null, verdict.route);
      end if;
      if environment.windows <> '{null,null,null,null,null}' then
        meters := meters || routines.meters_of(
          shared_calendar, environment_tally, 'environment', null, null, environment.windows, null);
      end if;

      -- 2. The judgement. Credits come first, since no wait would help; of spent limits, the last to reopen binds.
      if client.is_prepaid and verdict.is_judged and verdict.requests > 0 and verdict.units > client_tally.credit_balance then
        verdict.reason := 'OUT_OF_CREDITS';
      elsif verdict.is_judged or verdict.reason = 'RATE_LIMITED' then
        foreach meter in array meters loop
          amount := routines.amount(meter, verdict);
          continue when routines.refuses(meter, amount) is not true;
          meter.ends_at := routines.reopens_at(calendar, meter, amount);
          continue when verdict.quotas is not null and meter.ends_at <= binding.ends_at;
          binding := meter;
          verdict.reason := 'RATE_LIMITED';
          verdict.quotas := array[routines.quota(binding, binding.ends_at)];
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

          if meter.is_soft and (meter.refill_per_ms is null or meter.used > used_before) then
            beyond := greatest(0, -routines.remaining(meter)) - greatest(0, floor(used_before - meter.size));
            if overage is null or abs(beyond) > abs(overage) then overage := beyond; end if;
          end if;
          -- Only a settlement leaves a bucket in debt: not overage, nor an outage's usage that arrives all at once.
          if meter.refill_per_ms is not null and (meter.is_soft or not (verdict.is_judged or verdict.is_correction)) then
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

          foreach percent in array meter.alert_at loop
            exit when (meter.used * 100 >= meter.size * percent::float8) is not true;
            continue when used_before * 100 >= meter.size * percent::float8;
            perform routines.announce_quota(calendar, meter, verdict, case meter.owner
              when 'environment' then calendar.env_id when 'key' then key_tally.subject_id else client.id end, percent);
          end loop;
          if meter.used * 5 >= meter.size * 4 and routines.is_watched(meter) then
            near := near || row(calendar.env_id, meter.ends_at, client.id)::near_limits;
          end if;
        end if;
        if meter.allowed is not null and not verdict.is_correction then
          verdict.quotas := verdict.quotas || routines.quota(meter, routines.reopens_at(calendar, meter, null));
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
        if verdict.is_new then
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
