-- Which limits apply, what is left of them, and what a caller is told.

create or replace function routines.window_starts(calendar routines.calendar, per text)
returns bigint language sql immutable as $$
  select case per
    when 'second' then calendar.now / 1000 * 1000 when 'minute' then calendar.minute_starts
    when 'hour' then calendar.hour_starts when 'day' then calendar.day_starts
    when 'week' then calendar.week_starts when 'month' then calendar.month_starts else 0 end
$$;

create or replace function routines.window_ends(calendar routines.calendar, per text)
returns bigint language sql immutable as $$
  select case per
    when 'second' then calendar.now / 1000 * 1000 + 1000 when 'minute' then calendar.minute_ends
    when 'hour' then calendar.hour_ends when 'day' then calendar.day_ends
    when 'week' then calendar.week_ends when 'month' then calendar.month_ends
    else 253402300799999 end  -- the end of the year 9999
$$;

-- The limits in force for one subject, with nothing read yet. Of several with one name the first wins: the
-- subject's own item, its plan's item, or the rate_limit_* column in `windows`. An item whose limit is null
-- lifts the next of its name, which goes on counting. So does one that is replaced by an item of another shape:
-- when a daily override lapses, the lifetime limit below it must not start again.
create or replace function routines.limits_of(
  calendar routines.calendar, subject text, own_items jsonb, plan_items jsonb, windows bigint[]
) returns routines.meter[] language plpgsql stable as $$
declare
  items jsonb := coalesce(own_items, '[]') || coalesce(plan_items, '[]');
  meters routines.meter[] := '{}';
  meter routines.meter;
  taken text[] := '{}';
  shapes text[] := '{}';
  lifted text[] := '{}';
begin
  for place in 1 .. 5 loop
    continue when windows[place] is null;
    meter.name := ('{minute,hour,day,week,month}'::text[])[place];
    items := items || jsonb_build_object('name', meter.name, 'per', meter.name, 'limit', windows[place]);
  end loop;

  for place in 0 .. jsonb_array_length(items) - 1 loop
    meter := jsonb_populate_record(null::routines.meter, items -> place);
    meter.shape := meter.name || '/' || case when meter.burst is null then meter.per else 'bucket' end;
    meter.is_hidden := meter.name = any (taken);
    continue when meter.shape = any (shapes) or meter.until <= calendar.now;
    if meter."limit" is null then
      lifted := lifted || meter.name;
      continue;
    end if;
    taken := taken || meter.name;
    shapes := shapes || meter.shape;
    if meter.is_hidden or meter.name = any (lifted) then
      continue when meter.burst is not null;
      meter."limit" := null;
    end if;

    meter.owner := case when subject <> 'client' or place < jsonb_array_length(own_items) then subject else 'template' end;
    meter.size := meter."limit";
    meter.starts_at := routines.window_starts(calendar, meter.per);
    meter.ends_at := routines.window_ends(calendar, meter.per);
    if meter."alertAt" is null then
      meter."alertAt" := case when meter.per in ('second', 'minute') or meter.burst is not null then '{}' else '{80,100}' end;
    end if;
    -- The limits named minute to month read the five windows, unless they count something else.
    if meter.name <> meter.per or meter.per in ('second', 'total') or subject = 'key'
      or meter.counts = 'requests' or meter.pattern is not null or meter.burst is not null then
      meter.counter := subject || ' ' || meter.name;
    end if;
    if meter.burst is not null and meter."limit" > 0 then
      meter.size := meter.burst;
      meter.refill_per_ms := meter."limit"::numeric / (meter.ends_at - meter.starts_at);
      -- A bucket has no window. It takes corrections for as long as one would last.
      meter.starts_at := calendar.now - (meter.ends_at - meter.starts_at);
    end if;
    meters := meters || meter;
  end loop;
  return meters;
end $$;

-- Those of `limits` that apply to `route`, or all of them if that is null, with what `tally` has used of each.
create or replace function routines.read_meters(now bigint, tally counters, limits routines.meter[], route text)
returns routines.meter[] language plpgsql immutable as $$
declare
  meters routines.meter[] := '{}';
  meter routines.meter;
  stored jsonb;
begin
  foreach meter in array limits loop
    continue when route !~ meter.pattern;
    if meter.counter is null then
      meter.used := case meter.per
        when 'minute' then tally.minute_used when 'hour' then tally.hour_used when 'day' then tally.day_used
        when 'week' then tally.week_used else tally.month_used end;
      meter.ends_at := case meter.per
        when 'minute' then tally.minute_resets_at when 'hour' then tally.hour_resets_at when 'day' then tally.day_resets_at
        when 'week' then tally.week_resets_at else tally.month_resets_at end;
    else
      -- It is counted by its name, as [used, time of the last charge]. The count keeps no window of its own, so
      -- what was used stays used when an override or another plan gives the name a new shape.
      stored := coalesce(tally.named -> meter.shape, tally.named -> meter.name);
      meter.counted_at := greatest((stored -> 1)::bigint, now);
      meter.used := case
        when meter.refill_per_ms is not null
          then greatest(0, (stored -> 0)::numeric - (meter.counted_at - (stored -> 1)::bigint) * meter.refill_per_ms)
        when (stored -> 1)::bigint >= meter.starts_at then (stored -> 0)::numeric
        else 0 end;
    end if;
    meters := meters || meter;
  end loop;
  return meters;
end $$;

create or replace function routines.amount(meter routines.meter, verdict routines.verdict)
returns bigint language sql immutable as $$
  select case when meter.counts = 'requests' then verdict.requests else verdict.units end
$$;

-- Below 0 once it is overdrawn. The millionth covers the rounding in a bucket's refills.
create or replace function routines.remaining(meter routines.meter) returns bigint language sql immutable as $$
  select floor(meter.size - meter.used + 1e-6)::bigint
$$;

-- What costs nothing passes a spent limit, but not a limit of 0.
create or replace function routines.refuses(meter routines.meter, amount bigint)
returns boolean language sql immutable as $$
  select meter.soft is not true and (meter.size = 0 or (amount > 0 and amount > routines.remaining(meter)))
$$;

-- When it has room for `amount` again. For null, when all of it is free.
create or replace function routines.reopens_at(calendar routines.calendar, meter routines.meter, amount bigint)
returns bigint language sql immutable as $$
  select case when meter.refill_per_ms is null then meter.ends_at
    else calendar.now + ceil(least((meter.used - greatest(meter.size - amount, 0)) / meter.refill_per_ms, 1e13))::bigint end
$$;

-- A list, which costs half as much as an object: see `Reading` in quotas.ts.
create or replace function routines.quota(meter routines.meter, reset_at bigint, key_counter uuid default null)
returns json language sql stable as $$
  select json_build_array(meter.name, meter.owner, meter.per, meter."limit", routines.remaining(meter), reset_at,
    meter.pattern, meter.counts, meter.burst, meter.soft, case when meter.owner = 'key' then key_counter end)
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
      'limit', meter.size, 'used', meter.size - routines.remaining(meter), 'soft', meter.soft is true,
      'resetsAt', case when meter.per <> 'total' then to_char(
        routines.to_time(routines.reopens_at(calendar, meter, null)) at time zone 'UTC',
        'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"') end)
  from first_time
$$;

-- A hidden limit counts under its shape, and brings that count back when it is in force again.
create or replace function routines.with_count(named jsonb, meter routines.meter) returns jsonb language sql stable as $$
  select jsonb_set(coalesce(named, '{}') - meter.shape,
    array[case when meter.is_hidden then meter.shape else meter.name end], jsonb_build_array(meter.used, meter.counted_at))
$$;
