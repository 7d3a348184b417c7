-- An environment, a client and a limited key each have one row of `counters`. The routines read it once,
-- change it in memory and write it back, all under the environment's lock.

-- One lock for all of an environment's counters and credits: exact, and no order to get wrong.
-- Every later statement sees all that was committed before it was granted.
create or replace function routines.lock_counters(env_id uuid) returns boolean language sql as $$
  select pg_advisory_xact_lock(hashtextextended('counters ' || env_id::text, 0)) is not null
$$;

-- The stored row, or null, as it is now: a window that has ended starts again at 0.
create or replace function routines.counters_now(calendar routines.calendar, subject_id uuid, tally counters)
returns counters language plpgsql immutable as $$
begin
  tally.subject_id := subject_id;
  tally.env_id := calendar.env_id;

  if calendar.has_cycle then
    -- A cycle can be moved, so its count holds if the last charge, whose minute the row knows, lies in it.
    tally.month_used := case when tally.minute_resets_at > calendar.month_starts then tally.month_used else 0 end;
    tally.month_resets_at := calendar.month_ends;
  elsif (tally.month_resets_at > calendar.now) is not true then
    tally.month_used := 0;
    tally.month_resets_at := calendar.month_ends;
  end if;
  if (tally.week_resets_at > calendar.now) is not true then
    tally.week_used := 0;
    tally.week_resets_at := calendar.week_ends;
  end if;
  if (tally.day_resets_at > calendar.now) is not true then
    tally.day_used := 0;
    tally.day_resets_at := calendar.day_ends;
  end if;
  if (tally.hour_resets_at > calendar.now) is not true then
    tally.hour_used := 0;
    tally.hour_resets_at := calendar.hour_ends;
  end if;
  if (tally.minute_resets_at > calendar.now) is not true then
    tally.minute_used := 0;
    tally.minute_resets_at := calendar.minute_ends;
  end if;
  return tally;
end $$;

-- A node reads its clock before it waits for the lock, so another may have begun the next minute meanwhile. This
-- moves the calendar there. Otherwise what is given back to a window that has ended would come off the new one.
create or replace function routines.caught_up(calendar routines.calendar)
returns routines.calendar language plpgsql stable as $$
declare
  tally counters := (select counters from counters where subject_id = calendar.env_id);
  now bigint := calendar.minute_ends;
begin
  if tally.minute_resets_at is distinct from now + 60000 then return calendar; end if;
  calendar.now := now;
  calendar.minute_starts := now;
  calendar.minute_ends := tally.minute_resets_at;
  if calendar.hour_ends = now then calendar.hour_starts := now; calendar.hour_ends := tally.hour_resets_at; end if;
  if calendar.day_ends = now then calendar.day_starts := now; calendar.day_ends := tally.day_resets_at; end if;
  if calendar.week_ends = now then calendar.week_starts := now; calendar.week_ends := tally.week_resets_at; end if;
  if calendar.month_ends = now then calendar.month_starts := now; calendar.month_ends := tally.month_resets_at; end if;
  return calendar;
end $$;

-- Adds to each of the five windows that `charged_at` lies in. They count even where there is no limit.
create or replace function routines.add_units(
  calendar routines.calendar, tally counters, charged_at bigint, units bigint
) returns counters language plpgsql immutable as $$
begin
  if charged_at >= calendar.minute_starts then tally.minute_used := greatest(0, tally.minute_used + units); end if;
  if charged_at >= calendar.hour_starts then tally.hour_used := greatest(0, tally.hour_used + units); end if;
  if charged_at >= calendar.day_starts then tally.day_used := greatest(0, tally.day_used + units); end if;
  if charged_at >= calendar.week_starts then tally.week_used := greatest(0, tally.week_used + units); end if;
  if charged_at >= calendar.month_starts then tally.month_used := greatest(0, tally.month_used + units); end if;
  return tally;
end $$;

create or replace function routines.save_counters(tallies counters[]) returns boolean language plpgsql as $$
begin
  insert into counters
  select * from unnest(tallies)
  on conflict (subject_id, env_id) do update set
    minute_used = excluded.minute_used, minute_resets_at = excluded.minute_resets_at,
    hour_used = excluded.hour_used, hour_resets_at = excluded.hour_resets_at,
    day_used = excluded.day_used, day_resets_at = excluded.day_resets_at,
    week_used = excluded.week_used, week_resets_at = excluded.week_resets_at,
    month_used = excluded.month_used, month_resets_at = excluded.month_resets_at,
    named = excluded.named, credit_balance = excluded.credit_balance;
  return found;
end $$;

-- What each kind of subject may use, and has used. The planner folds these into the statements that call them.

create or replace function routines.environment_terms(wanted uuid)
returns table (windows bigint[], tally counters) language sql stable as $$
  select array[rate_limit_minute, rate_limit_hour, rate_limit_day, rate_limit_week, rate_limit_month],
    (select counters from counters where subject_id = wanted)
  from environments where id = wanted
$$;

create or replace function routines.client_terms(wanted uuid)
returns table (
  terms_id uuid, windows bigint[], plan_items jsonb, own_items jsonb, cycle_start timestamptz,
  is_prepaid boolean, monthly_credits bigint, tally counters, account credit_accounts
) language sql stable as $$
  select
    case when client.limits = '[]' and client.cycle_start is null then client.template_id end,
    array[plan.rate_limit_minute, plan.rate_limit_hour, plan.rate_limit_day, plan.rate_limit_week, plan.rate_limit_month],
    plan.limits, client.limits, client.cycle_start,
    coalesce(client.prepaid, plan.monthly_credits is not null),
    case when client.prepaid is not false then plan.monthly_credits end,
    stored.tally,
    case when (stored.tally).credit_balance is not null
      then (select credit_accounts from credit_accounts where client_id = wanted) end
  from (select template_id, limits, cycle_start, prepaid from clients where id = wanted offset 0) client
  left join lateral (
    select rate_limit_minute, rate_limit_hour, rate_limit_day, rate_limit_week, rate_limit_month, limits, monthly_credits
    from templates where id = client.template_id offset 0) plan on true
  left join lateral (select counters as tally from counters where subject_id = wanted offset 0) stored on true
$$;

-- A key counts under a digest of its hash, and its successors go on counting there. An import may bring any
-- hash, so the hash itself could name another's counters.
create or replace function routines.key_terms(env uuid, wanted text)
returns table (subject_id uuid, items jsonb, tally counters) language sql stable as $$
  select key.subject_id, key.limits,
    (select counters from counters where counters.subject_id = key.subject_id and env_id = env)
  from (
    select coalesce(counter_id, encode(substr(sha256(hash), 1, 16), 'hex')::uuid) as subject_id, limits
    from keys where id = wanted and env_id = env offset 0) key
$$;
