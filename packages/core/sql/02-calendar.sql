create or replace function routines.to_time(ms bigint) returns timestamptz language sql stable as $$
  select timestamptz 'epoch' + ms * interval '1 ms'
$$;

create or replace function routines.to_ms(moment timestamptz) returns bigint language sql stable as $$
  select (date_part('epoch', moment) * 1000)::bigint
$$;

-- The billing cycle around `at`. Cycles start on the day and hour of `cycle_start` in the time zone, or on the
-- last day of a shorter month: adding months to the first start, never to the last one, brings the 31st back.
create or replace function routines.cycle_at(
  cycle_start timestamptz, at bigint, time_zone text, utc_offset_seconds int,
  out starts_at bigint, out ends_at bigint
) language plpgsql stable as $$
declare
  first_start timestamp;
  local_time timestamp;
  months int;
begin
  begin
    local_time := routines.to_time(at) at time zone time_zone;
  exception when invalid_parameter_value then
    -- Node knows old names of zones that some builds of PostgreSQL leave out.
    time_zone := 'UTC' || case when utc_offset_seconds > 0 then '-' else '+' end
      || make_interval(secs => abs(utc_offset_seconds));
    local_time := routines.to_time(at) at time zone time_zone;
  end;
  first_start := date_trunc('hour', cycle_start at time zone time_zone);
  months := (date_part('year', local_time) - date_part('year', first_start)) * 12
    + date_part('month', local_time) - date_part('month', first_start);
  if (first_start + make_interval(months => months)) at time zone time_zone > routines.to_time(at) then
    months := months - 1;
  end if;
  starts_at := routines.to_ms((first_start + make_interval(months => months)) at time zone time_zone);
  ends_at := routines.to_ms((first_start + make_interval(months => months + 1)) at time zone time_zone);
end $$;

create or replace function routines.with_cycle(calendar routines.calendar, cycle_start timestamptz)
returns routines.calendar language plpgsql stable as $$
declare
  cycle record := routines.cycle_at(cycle_start, calendar.now, calendar.time_zone, calendar.utc_offset_seconds);
begin
  calendar.month_starts := cycle.starts_at;
  calendar.month_ends := cycle.ends_at;
  calendar.has_cycle := true;
  return calendar;
end $$;

-- The calendar of a client, whose `cycle_start` may be null.
create or replace function routines.calendar_of(calendar routines.calendar, cycle_start timestamptz)
returns routines.calendar language sql stable as $$
  select case when cycle_start is null then calendar else routines.with_cycle(calendar, cycle_start) end
$$;
