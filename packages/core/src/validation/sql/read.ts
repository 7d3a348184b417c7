import { FLAG } from '../submission.ts'
import { limitsOf, resetsOf, toMs, usedOf } from './fragments.ts'

/** Reads the environment, and finds the senders that may not be heard. Nothing is written if there is one. */
export const ADMIT_SENDERS = `
  select e.secrets_version, ${limitsOf('e')} as limits, ${usedOf('n')} as used, ${resetsOf('n')} as resets,
    array(
      select case
        when s.credential is not null and not exists (
          select from credentials where id = s.credential and revoked_at is null offset 0) then 'revoked'
        when s.revision is distinct from e.revision then 'outdated'
        when exists (
          select from channel_nonces where sent_at = s.sent_at and nonce = s.nonce offset 0) then 'replayed'
      end
      from unnest(p_revisions, p_credentials, p_sent_ats, p_nonces) as s (revision, credential, sent_at, nonce)
    ) as faults
  into env
  from (select) as always
  left join environments e on e.id = p_env
  left join counters n on n.subject_id = p_env and n.env_id = p_env;

  if array_remove(env.faults, null) <> '{}' then
    return json_build_object('faults', env.faults);
  end if;`

/**
 * Each check with the current state of its key and client, a client's checks side by side.
 * The `offset 0` pins each look-up to its primary key, whatever the planner's statistics say.
 */
export const CHECKS_WITH_STATE = `
  select x.place::int, x.flags, x.cost, k.id as key_id, k.client_id, ${toMs('k.expires_at')} as expires_at,
    case
      when x.extra ? 'reason' then x.extra ->> 'reason'
      when k.id is null then 'UNKNOWN_KEY'
      when k.revoked_at is not null or client.deleted_at is not null then 'REVOKED'
      when not k.enabled then 'DISABLED'
      when k.expires_at <= v_now then 'EXPIRED'
      when k.not_before > v_now then 'NOT_YET_VALID'
      when client.status = 'suspended' then 'CLIENT_SUSPENDED'
      when client.status = 'inactive' then 'CLIENT_INACTIVE'
      when client.ip_ranges is not null and (x.ip <<= any (client.ip_ranges)) is not true then 'IP_NOT_ALLOWED'
      when k.blocked_until > v_now then 'FRAUD_SUSPECTED'
      when x.extra ? 'scopes' and '*' <> all (k.scopes)
        and not to_jsonb(k.scopes) @> (x.extra -> 'scopes') then 'INSUFFICIENT_SCOPE'
    end as reason,
    k.not_before,
    case when x.flags & ${FLAG.wantsClaims} <> 0 and k.id is not null then json_build_object(
      'id', k.id, 'tenant', client.tenant, 'scopes', k.scopes, 'environment', k.environment,
      'meta', coalesce(k.metadata, '{}')) end as claims,
    ${limitsOf('t')} as limits, ${usedOf('n')} as used, ${resetsOf('n')} as resets
  from unnest(p_hashes, p_flags, p_costs, p_ips, p_extras) with ordinality as x (hash, flags, cost, ip, extra, place)
  left join lateral (select * from keys where hash = decode(x.hash, 'hex') offset 0) k
    on k.env_id = p_env and (x.extra ->> 'clientId' is null or k.client_id = (x.extra ->> 'clientId')::uuid)
  left join lateral (select * from clients where id = k.client_id offset 0) client on true
  left join lateral (select * from templates where id = client.template_id offset 0) t on true
  left join lateral (select * from counters where subject_id = k.client_id offset 0) n on true
  order by k.client_id, x.place`
