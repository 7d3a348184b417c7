import { toMs } from '../../../kernel/database/time.ts'
import { FLAG } from '../submission.ts'
import { ADD_LARGE_CLAIMS, CLAIMS, HAS_LARGE_CLAIMS } from './claims.ts'
import { FROM_ENVIRONMENT, MAY_REACH_A_LIMIT, perWindow, TIGHTEST } from './fragments.ts'

// An `offset 0` pins a look-up to its primary key, whatever the planner's statistics say. Lists are
// unnested in a select list, which reads them side by side; in a `from`, each would be copied first.

/** Reads the environment, and finds the senders that may not be heard. Nothing is written if there is one. */
export const ADMIT_SENDERS = `
  select e.secrets_version, coalesce(${perWindow((w) => `e.rate_limit_${w}`)}) is not null,
    exists (select from counters where subject_id = p_env),
    array(
      select case
        when s.credential is not null and not exists (
          select from credentials where id = s.credential and revoked_at is null offset 0) then 'revoked'
        when s.revision is distinct from e.revision then 'outdated'
        when exists (
          select from channel_nonces where sent_at = s.sent_at and nonce = s.nonce offset 0) then 'replayed'
      end
      from (select unnest(p_revisions), unnest(p_credentials), unnest(p_sent_ats), unnest(p_nonces))
        as s (revision, credential, sent_at, nonce))
  into o_secrets_version, v_env_limited, v_env_counted, o_faults
  from environments e where e.id = p_env;

  if not found or array_remove(o_faults, null) <> '{}' then
    return json_build_object('faults', coalesce(o_faults, array_fill('outdated'::text, array[cardinality(p_revisions)])));
  end if;

  if v_env_limited then
    select ${TIGHTEST}, p_one_by_one or ${MAY_REACH_A_LIMIT} is true into o_env_allowance, p_one_by_one
    ${FROM_ENVIRONMENT};
  end if;`

/** The rule of `hasScopes` with wildcards: `orders:*` grants whatever goes on from `orders:`. */
const WILDCARDS_SUFFICE = `not exists (
  select from jsonb_array_elements_text(x.extra -> 'scopes') as needed
  where needed <> all (k.scopes) and not exists (
    select from unnest(k.scopes) as held
    where starts_with(needed, left(held, -1)) and length(needed) >= length(held) and held ~ '.[:./][*]$'))`

/** Why the state of its key or client refuses a check. */
const REASON = `case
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
    and not to_jsonb(k.scopes) @> (x.extra -> 'scopes')
    and not (x.extra ? 'wildcardScopes' and ${WILDCARDS_SUFFICE}) then 'INSUFFICIENT_SCOPE'
end`

const WANTS_CLAIMS = `x.flags & ${FLAG.wantsClaims} <> 0 and k.id is not null`

const DETAILS = `case when k.not_before > v_now or ${WANTS_CLAIMS}
  then json_build_object('notBefore', ${toMs('k.not_before')},
    'claims', case when ${WANTS_CLAIMS} and not ${HAS_LARGE_CLAIMS} then ${CLAIMS} end) end`

/**
 * Judges all checks at once by the current state of their keys and clients. That settles each one whose
 * limits have room for the whole batch; `v_open` gets the places of the others.
 * The results keep the checks' order: with only lateral joins, the plan can be nothing but nested loops.
 */
export const READ_CHECKS = `
  declare v_large int[]; begin
  select array_agg(client_id), array_agg(key_id), array_agg(reason),
    array_agg(case when reason is null then p_now end),
    array_agg(expires_at), json_agg(allowance), json_agg(details),
    array_agg(place) filter (where p_one_by_one or reason = 'UNKNOWN_KEY' or reason is null and may_reach),
    array_agg(place) filter (where has_large_claims)
  into o_client_ids, o_key_ids, o_reasons, o_charged_ats, o_expires_ats, o_allowances, o_details, v_open, v_large
  from (
    select x.place, k.client_id, k.id as key_id, ${toMs('k.expires_at')} as expires_at,
      ${REASON} as reason, ${DETAILS} as details, ${TIGHTEST} as allowance, ${MAY_REACH_A_LIMIT} as may_reach,
      ${WANTS_CLAIMS} and ${HAS_LARGE_CLAIMS} as has_large_claims
    from (select generate_subscripts(p_ids, 1), unnest(p_hashes), unnest(p_flags), unnest(p_ips), unnest(p_extras))
      as x (place, hash, flags, ip, extra)
    left join lateral (
      select id, client_id, revoked_at, enabled, expires_at, not_before, blocked_until, scopes, environment, metadata
      from keys where hash = decode(x.hash, 'hex') and env_id = p_env
        and (x.extra ->> 'clientId' is null or client_id = (x.extra ->> 'clientId')::uuid) offset 0) k on true
    left join lateral (
      select template_id, tenant, status, deleted_at, ip_ranges from clients where id = k.client_id offset 0) client on true
    left join lateral (
      select ${perWindow((w) => `rate_limit_${w}`)} from templates where id = client.template_id offset 0) plan on true
    left join lateral (select * from counters where subject_id = k.client_id offset 0) n on true
    offset 0
  ) as checks;
  if v_large is not null then
    ${ADD_LARGE_CLAIMS}
  end if;
  end;`
