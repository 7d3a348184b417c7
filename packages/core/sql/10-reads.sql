-- What owners and key holders are shown, by the same rules that judge requests. These take no lock and write nothing.

create or replace function routines.describe_use(calendar routines.calendar, tally counters, meters routines.meter[])
returns json language sql stable as $$
  select json_build_object('counters', tally, 'limits', array(
    select json_build_object(
      'quota', routines.quota(meter, routines.reopens_at(calendar, meter, null)), 'routes', meter.routes, 'until', meter.until)
    from unnest(meters) as meter where meter."limit" is not null))
$$;

create or replace function routines.environment_use(calendar routines.calendar) returns json language plpgsql stable as $$
declare
  environment record;
  tally counters;
begin
  select * into environment from routines.environment_terms(calendar.env_id);
  tally := routines.counters_now(calendar, calendar.env_id, environment.tally);
  return routines.describe_use(
    calendar, tally, routines.read_meters(
      calendar.now, tally, routines.limits_of(calendar, 'environment', null, null, environment.windows), null));
end $$;

-- With `key_id`, that key's own limits follow the client's.
create or replace function routines.client_use(calendar routines.calendar, client_id uuid, key_id text)
returns json language plpgsql stable as $$
declare
  client record;
  key record;
  tally counters;
begin
  select * into client from routines.client_terms(client_id);
  select * into key from routines.key_terms(calendar.env_id, key_id);
  calendar := routines.calendar_of(calendar, client.cycle_start);
  tally := routines.counters_now(calendar, client_id, client.tally);
  return routines.describe_use(calendar, tally,
    routines.read_meters(
      calendar.now, tally, routines.limits_of(calendar, 'client', client.own_items, client.plan_items, client.windows), null)
    || routines.read_meters(calendar.now, key.tally, routines.limits_of(calendar, 'key', key.items, null, null), null));
end $$;
