-- Which limits apply, what is left of them, and what a caller is told.

create or replace function routines.meter_of(
  calendar routines.calendar, tally counters, owner text, name text, per text, allowed bigint, item jsonb
) returns routines.meter language plpgsql immutable as $$
declare
  meter routines.meter;
  stored jsonb;
begin
  meter.owner := owner;
  meter.name := name;
  meter.per := per;
  meter.allowed := allowed;
  meter.size := allowed;
  meter.item := item;
  meter.starts_at := case per
    when 'second' then calendar.now / 1000 * 1000 when 'minute' then calendar.minute_starts
    when 'hour' then calendar.hour_starts when 'day' then calendar.day_starts
    when 'week' then calendar.week_starts when 'month' then calendar.month_starts else 0 end;
  meter.alert_at := case
    when item ? 'alertAt' then translate(item ->> 'alertAt', '[]', '{}')::int[]
    when per in ('second', 'minute') or item ? 'burst' then '{}' else '{80,100}' end;
  meter.is_soft := item @> '{"soft": true}';
  meter.counts_requests := item @> '{"counts": "requests"}';

  -- The limits named minute to month read the five windows, unless they count something else.
  if item is null or (name = per and per not in ('second', 'total') and owner <> 'key'
    and not meter.counts_requests and not item ?| '{routes,burst}') then
    meter.used := case per
      when 'minute' then tally.minute_used when 'hour' then tally.hour_used when 'day' then tally.day_used
      when 'week' then tally.week_used else tally.month_used end;
    meter.ends_at := case per
      when 'minute' then tally.minute_resets_at when 'hour' then tally.hour_resets_at when 'day' then tally.day_resets_at
      when 'week' then tally.week_resets_at else tally.month_resets_at end;
    return meter;
  end if;

  -- Any other is counted by its name, as [used, time of the last charge]. It keeps no window of its own, so
  -- what was used stays used when an override or another plan gives the name a new shape.
  stored := tally.named -> name;
  meter.counter := case owner when 'key' then 'key ' else 'client ' end || name;
  meter.counted_at := greatest((stored -> 1)::bigint, calendar.now);
  meter.ends_at := case per
    when 'second' then meter.starts_at + 1000 when 'minute' then calendar.minute_ends
    when 'hour' then calendar.hour_ends when 'day' then calendar.day_ends
    when 'week' then calendar.week_ends when 'month' then calendar.month_ends
    else 253402300799999 end;  -- the end of the year 9999

  if item ? 'burst' and allowed > 0 then
    meter.size := item -> 'burst';
    meter.refill_per_ms := allowed::float8 / (meter.ends_at - meter.starts_at);
    meter.used := greatest(0, (stored -> 0)::float8 - (meter.counted_at - (stored -> 1)::bigint) * meter.refill_per_ms);
    -- A bucket has no window. It takes corrections for as long as one would last.
    meter.starts_at := calendar.now - (meter.ends_at - meter.starts_at);
  else
    meter.used := case when (stored -> 1)::bigint >= meter.starts_at then (stored -> 0)::float8 else 0 end;
  end if;
  return meter;
end $$;

-- The limits of one subject that apply to `route`, or all of them if that is null. Of several with one name
-- the first in force wins: the subject's own item, its plan's item, or the rate_limit_* column in `windows`.
-- An item whose limit is null lifts the next of its name, which goes on counting.
create or replace function routines.meters_of(
  calendar routines.calendar, tally counters, subject text,
  own_items jsonb, plan_items jsonb, windows bigint[], route text
) returns routines.meter[] language plpgsql immutable as $$
declare
  plan_owner text := case subject when 'client' then 'template' else subject end;
  meters routines.meter[] := '{}';
  taken text[] := '{}';
  lifted text[] := '{}';
  items jsonb;
  item jsonb;
  name text;
begin
  if own_items <> '[]' or plan_items <> '[]' then
    items := own_items || coalesce(plan_items, '[]');
    for place in 0 .. jsonb_array_length(items) - 1 loop
      item := items -> place;
      name := item ->> 'name';
      continue when name = any (taken) or (item -> 'until')::bigint <= calendar.now;
      if item -> 'limit' = 'null' then
        lifted := lifted || name;
        continue;
      end if;
      taken := taken || name;
      continue when route !~ (item ->> 'pattern') or (name = any (lifted) and item ? 'burst');
      meters := meters || routines.meter_of(
        calendar, tally, case when place < jsonb_array_length(own_items) then subject else plan_owner end,
        name, item ->> 'per', case when name <> all (lifted) then (item -> 'limit')::bigint end, item);
    end loop;
    taken := taken || lifted;
  end if;

  for place in 1 .. 5 loop
    continue when windows[place] is null;
    name := ('{minute,hour,day,week,month}'::text[])[place];
    continue when name = any (taken);
    meters := meters || routines.meter_of(calendar, tally, plan_owner, name, name, windows[place], null);
  end loop;
  return meters;
end $$;

create or replace function routines.amount(meter routines.meter, verdict routines.verdict)
returns bigint language sql immutable as $$
  select case when meter.counts_requests then verdict.requests else verdict.units end
$$;

-- Below 0 once it is overdrawn. The millionth covers the rounding in a bucket's refills.
create or replace function routines.remaining(meter routines.meter) returns bigint language sql immutable as $$
  select floor(meter.size - meter.used + 1e-6)::bigint
$$;

-- What costs nothing passes a spent limit, but not a limit of 0.
create or replace function routines.refuses(meter routines.meter, amount bigint)
returns boolean language sql immutable as $$
  select meter.is_soft is not true and (meter.size = 0 or (amount > 0 and amount > routines.remaining(meter)))
$$;

-- When it has room for `amount` again. For null, when all of it is free.
create or replace function routines.reopens_at(calendar routines.calendar, meter routines.meter, amount bigint)
returns bigint language sql immutable as $$
  select case when meter.refill_per_ms is null then meter.ends_at
    else calendar.now + ceil(least((meter.used - greatest(meter.size - amount, 0)) / meter.refill_per_ms, 1e13))::bigint end
$$;

create or replace function routines.quota(meter routines.meter, reset_at bigint) returns json language sql stable as $$
  select json_build_object(
    'name', meter.name, 'owner', meter.owner, 'window', meter.per, 'limit', meter.allowed,
    'left', routines.remaining(meter), 'resetAt', reset_at, 'item', meter.item)
$$;

-- The overview lists clients that are close to a limit of an hour or longer.
create or replace function routines.is_watched(meter routines.meter) returns boolean language sql immutable as $$
  select meter.owner in ('template', 'client') and meter.per not in ('second', 'minute') and meter.refill_per_ms is null
$$;

-- Raises the event for `percent` of a limit, once in a window: a refund and a new charge do not bring it again.
-- A lifetime has no next window, so there a new size starts afresh.
create or replace function routines.announce_quota(
  calendar routines.calendar, meter routines.meter, verdict routines.verdict, subject uuid, percent int
) returns void language sql as $$
  with first_time as (
    insert into quota_marks (env_id, until, subject_id, mark)
    values (calendar.env_id, meter.ends_at, subject,
      concat_ws(' ', meter.name, percent, case meter.per when 'total' then meter.size end))
    on conflict do nothing
    returning mark
  )
  insert into events (env_id, type, at, data)
  select calendar.env_id, case when percent < 100 then 'quota.warning' else 'quota.exhausted' end,
    routines.to_time(calendar.now),
    jsonb_build_object(
      'clientId', case when meter.owner <> 'environment' then verdict.client_id end,
      'keyId', case when meter.owner = 'key' then verdict.key_id end,
      'name', meter.name, 'owner', meter.owner, 'window', meter.per, 'percent', percent,
      'limit', meter.size, 'used', meter.size - routines.remaining(meter), 'soft', meter.is_soft is true,
      'resetsAt', case when meter.per <> 'total' then to_char(
        routines.to_time(routines.reopens_at(calendar, meter, null)) at time zone 'UTC',
        'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') end)
  from first_time
$$;

create or replace function routines.with_count(named jsonb, meter routines.meter) returns jsonb language sql stable as $$
  select jsonb_set(coalesce(named, '{}'), array[meter.name], jsonb_build_array(meter.used, meter.counted_at))
$$;
