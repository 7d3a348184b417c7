-- What the state of keys and clients says of a batch, before any limit is asked.

-- The rule of the protocol's `hasScopes`. With wildcards, `orders:*` grants whatever goes on from `orders:`.
create or replace function routines.has_scopes(held text[], needed jsonb, with_wildcards boolean)
returns boolean language plpgsql stable as $$
begin
  if '*' = any (held) or to_jsonb(held) @> needed then return true; end if;
  return with_wildcards and not exists (
    select from jsonb_array_elements_text(needed) as scope
    where scope <> all (held) and not exists (
      select from unnest(held) as wildcard
      where wildcard ~ '.[:./][*]$' and starts_with(scope, left(wildcard, -1)) and length(scope) >= length(wildcard)));
end $$;

create or replace function routines.claims(id text, tenant text, scopes text[], environment text, metadata jsonb)
returns json language sql stable as $$
  select json_build_object(
    'id', id, 'tenant', tenant, 'scopes', scopes, 'environment', environment, 'meta', coalesce(metadata, '{}'))
$$;

-- One verdict for each request, in order: with only lateral joins, the plan can be nothing but nested loops.
create or replace function routines.read_keys(
  calendar routines.calendar, requests routines.request[],
  out verdicts routines.verdict[], out maybe_seen int[], out with_large_claims int[], out any_plain boolean
) language plpgsql stable as $$
declare
  now timestamptz := routines.to_time(calendar.now);
begin
  select array_agg(verdict::routines.verdict),
    array_agg(verdict.place) filter (where read_keys.requests[verdict.place].maybe_seen),
    array_agg(verdict.place) filter (where verdict.has_large_claims),
    bool_or(verdict.plain_windows is not null)
  into verdicts, maybe_seen, with_large_claims, any_plain
  from (
    select request.ordinality::int as place, key.client_id, key.id::text collate "default" as key_id,
      key.limits <> '[]' as key_is_limited,
      case when key.limits = '[]' and client.is_plain
        then coalesce(plan.windows, case when client.template_id is null then '{}'::bigint[] end) end as plain_windows,
      request.route, state.reason,
      not request.preview and state.reason is distinct from 'NEEDS_ADOPTION' as is_new,
      false as must_be_logged, true as is_judged, false as is_correction,
      case when state.reason is null and not request.preview then calendar.now end as charged_at,
      request.cost::bigint as units,
      -- A free preview is a proxy's second look at a request that it has admitted.
      case when request.preview and request.cost = 0 then 0 else 1 end as requests,
      null::bigint as overage, null::text[] as charged_to, null::json[] as quotas,
      null::boolean as has_other_routes, null::bigint as balance,
      routines.to_ms(key.expires_at) as expires_at, routines.to_ms(key.not_before) as not_before,
      case when not state.has_large_claims
        then routines.claims(key.id, client.tenant, key.scopes, key.environment, key.metadata) end as claims,
      state.has_large_claims
    from unnest(requests) with ordinality as request
    left join lateral (
      select id, client_id, revoked_at, enabled, expires_at, not_before, blocked_until, scopes, environment, metadata, limits
      from keys
      where hash = decode(request.key_hash, 'hex') and env_id = calendar.env_id
        and (request.extra ->> 'clientId' is null or client_id = (request.extra ->> 'clientId')::uuid)
      offset 0) as key on true
    left join lateral (
      select tenant, status, deleted_at, ip_ranges, template_id,
        limits = '[]' and cycle_start is null and prepaid is not true as is_plain
      from clients where id = key.client_id offset 0) as client on true
    left join lateral (
      select array[rate_limit_minute, rate_limit_hour, rate_limit_day, rate_limit_week, rate_limit_month] as windows
      from templates where id = client.template_id and limits = '[]' and monthly_credits is null offset 0) as plan on true
    cross join lateral (
      select
        case
          when request.extra ? 'reason' then request.extra ->> 'reason'
          when key.id is null and request.adoptable then 'NEEDS_ADOPTION'
          when key.id is null then 'UNKNOWN_KEY'
          when key.revoked_at is not null or client.deleted_at is not null then 'REVOKED'
          when not key.enabled then 'DISABLED'
          when key.expires_at <= now then 'EXPIRED'
          when key.not_before > now then 'NOT_YET_VALID'
          when client.status = 'suspended' then 'CLIENT_SUSPENDED'
          when client.status = 'inactive' then 'CLIENT_INACTIVE'
          when client.ip_ranges is not null and (request.ip <<= any (client.ip_ranges)) is not true then 'IP_NOT_ALLOWED'
          when key.blocked_until > now then 'FRAUD_SUSPECTED'
          when request.extra -> 'scopes' is not null
            and not routines.has_scopes(key.scopes, request.extra -> 'scopes', request.extra ? 'wildcardScopes')
            then 'INSUFFICIENT_SCOPE'
        end as reason,
        -- A sender that could not verify the key is told its claims; for any other this is null. The stored
        -- size is known without reading the value, but may be that of a compressed one.
        case when key.id is not null and not request.adoptable
          then coalesce(pg_column_size(key.metadata), 0) + pg_column_size(key.scopes) > 256
            or octet_length(concat(key.metadata, key.scopes)) > 1024
        end as has_large_claims
      offset 0) as state
  ) as verdict;
end $$;

-- Claims may be over 64 KiB, and a batch may name one key a thousand times. They are added while there is
-- `room`, taking clients in turn, and the other requests are shed: neither judged, charged nor logged.
-- A deferred one was served already, so it is booked without its claims.
create or replace function routines.add_large_claims(
  calendar routines.calendar, requests routines.request[], verdicts routines.verdict[], places int[],
  room int, bytes_per_value int
) returns routines.verdict[] language plpgsql stable as $$
declare
  place int;
  verdict routines.verdict;
  claims text;
begin
  for place in
    select large from unnest(places) as large
    -- A refusal has no claims, but a request that is sent again may have been admitted the first time.
    where verdicts[large].reason is null or requests[large].maybe_seen
    order by row_number() over (partition by verdicts[large].client_id order by large), large
  loop
    verdict := verdicts[place];
    if room > 0 and not requests[place].answer_is_full then
      select routines.claims(key.id, client.tenant, key.scopes, key.environment, key.metadata) into claims
      from keys as key, lateral (select tenant from clients where id = key.client_id offset 0) as client
      where key.hash = decode(requests[place].key_hash, 'hex') and key.env_id = calendar.env_id;
      room := room - octet_length(claims) - bytes_per_value * (length(claims) - length(translate(claims, ',[{', '')));
      verdict.claims := claims;
    elsif not requests[place].deferred then
      verdict.reason := 'OVERLOADED';
      verdict.is_new := false;
      verdict.charged_at := null;
    end if;
    verdicts[place] := verdict;
  end loop;
  return verdicts;
end $$;
