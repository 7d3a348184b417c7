import { createHash } from 'node:crypto'
import { WINDOWS } from '@apikee/protocol/messages'
import { FLAG, NEEDS_ADOPTION } from './submission.ts'

// The whole hot path in the database: one call locks, reads, decides, counts and logs a batch of one
// environment. Times are Unix milliseconds. A "slot" is a limit: 1-5 are the client's windows, from minute
// to month, and 6-10 the environment's.

const perWindow = (each: (window: string, slot: number) => string): string =>
  WINDOWS.map((window, index) => each(window, index + 1)).join(', ')
const limitsOf = (row: string): string => `array[${perWindow((w) => `${row}.rate_limit_${w}`)}]`
const usedOf = (row: string): string =>
  `array[${perWindow((w) => `case when ${row}.${w}_resets_at > p_now then ${row}.${w}_used else 0 end`)}]`
const resetsOf = (row: string): string =>
  `array[${perWindow((w, slot) => `case when ${row}.${w}_resets_at > p_now then ${row}.${w}_resets_at else p_ends[${slot}] end`)}]`
const toTime = (ms: string): string => `timestamptz 'epoch' + ${ms} * interval '1 ms'`
const toMs = (time: string): string => `(date_part('epoch', ${time}) * 1000)::bigint`
const has = (flag: number): string => `c.flags & ${flag} <> 0`

/** In the order of the call. A list that is shorter than its neighbours, or null, reads as nulls. */
export const PARAMETERS = {
  env: 'uuid',
  now: 'bigint',
  starts: 'bigint[]',
  ends: 'bigint[]',
  // One entry for each sender.
  revisions: 'int[]',
  credentials: 'uuid[]',
  sent_ats: 'bigint[]',
  nonces: 'text[]',
  keep_untils: 'bigint[]',
  // One entry for each check.
  ids: 'uuid[]',
  ats: 'bigint[]',
  hashes: 'text[]',
  flags: 'int[]',
  costs: 'int[]',
  method_paths: 'text[]',
  paths: 'text[]',
  ips: 'inet[]',
  user_agents: 'text[]',
  extras: 'jsonb[]',
  // Passed on to the journal.
  outcome_ids: 'uuid[]',
  outcome_ats: 'bigint[]',
  outcome_statuses: 'smallint[]',
  outcome_durations: 'int[]',
  bad_key_ips: 'inet[]',
  bad_key_fingerprints: 'text[]',
} as const

/** Reads the environment, and finds the senders that may not be heard. Nothing is written if there is one. */
const ADMIT_SENDERS = `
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
const CHECKS_WITH_STATE = `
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

/** Sets `v_reason`, and `v_new` to whether the check is to be counted and logged. */
const JUDGE = `
  v_reason := c.reason;
  v_new := not (${has(FLAG.preview)});
  v_seen := false;
  if ${has(FLAG.maybeSeen)} then
    select reason into v_earlier from request_logs
    where env_id = p_env and at = ${toTime('p_ats[c.place]')} and id = p_ids[c.place];
    v_seen := found;
  end if;

  if v_seen then
    v_reason := v_earlier;
    v_new := false;
  elsif v_reason = 'UNKNOWN_KEY' and ${has(FLAG.adoptable)} then
    v_reason := '${NEEDS_ADOPTION}';
    v_new := false;
  elsif ${has(FLAG.deferred)} then
    v_reason := null;
  end if;

  -- Of the limits that have no room for it, the last to reopen.
  v_slot := null;
  if v_reason = 'RATE_LIMITED' or (v_reason is null and not v_seen and not (${has(FLAG.deferred)})) then
    for s in 1..v_slots loop
      if ((c.cost > 0 and v_used[s] + c.cost > v_limits[s]) or v_limits[s] = 0)
        and (v_slot is null or v_resets[s] > v_resets[v_slot]) then
        v_slot := s;
        v_reason := 'RATE_LIMITED';
      end if;
    end loop;
  end if;`

/** Slot `s`, an hour or longer, is at 80% or more. Crossing 80% and 100% are events. */
const NEAR_LIMIT = `
  if s <= 5 then
    v_near_ids := array_append(v_near_ids, c.client_id);
    v_near_untils := array_append(v_near_untils, v_resets[s]);
  end if;
  if (v_used[s] - c.cost) * 5 < v_limits[s] * 4 or v_used[s] >= v_limits[s] then
    insert into events (env_id, type, at, data)
    select p_env, type, v_now, jsonb_build_object(
      'clientId', case when s <= 5 then c.client_id end,
      'window', ('{${WINDOWS.join(',')}}'::text[])[(s - 1) % 5 + 1], 'limit', v_limits[s], 'used', v_used[s],
      'resetsAt', to_char((${toTime('v_resets[s]')}) at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
    from (values ('quota.warning', 4), ('quota.exhausted', 5)) as mark (type, fifths)
    where v_limits[s] * fifths between (v_used[s] - c.cost) * 5 + 1 and v_used[s] * 5;
  end if;`

/** Charges an admitted check to the running counts, and finds the limit with the least left. */
const CHARGE = `
  v_charged_at := case when not v_new then null when ${has(FLAG.deferred)} then least(p_ats[c.place], p_now) else p_now end;
  o_charged_ats[c.place] := v_charged_at;
  for s in 1..v_slots loop
    continue when v_limits[s] is null;
    if v_charged_at >= p_starts[(s - 1) % 5 + 1] then
      v_used[s] := v_used[s] + c.cost;
      if v_used[s] * 5 >= v_limits[s] * 4 and s % 5 <> 1 then
        ${NEAR_LIMIT}
      end if;
    end if;
    if v_slot is null or v_limits[s] - v_used[s] <= v_limits[v_slot] - v_used[v_slot] then
      v_slot := s;
    end if;
  end loop;`

const RECORD = `
  with into_nonces as (
    insert into channel_nonces (sent_at, nonce, keep_until)
    select * from unnest(p_sent_ats, p_nonces, p_keep_untils) as s (sent_at, nonce, keep_until)
    where nonce is not null
  ),
  into_counters as (
    insert into counters as old (subject_id, env_id, ${perWindow((w) => `${w}_used, ${w}_resets_at`)})
    select subject_id, p_env,
      ${perWindow((_, slot) => `coalesce(sum(cost) filter (where charged_at >= p_starts[${slot}]), 0), p_ends[${slot}]`)}
    from unnest(o_client_ids, p_costs, o_charged_ats) as x (client_id, cost, charged_at),
      lateral (values (client_id), (p_env)) as subjects (subject_id)
    where charged_at is not null and subject_id is not null
    group by subject_id
    on conflict (subject_id, env_id) do update set ${perWindow(
      (w) => `
      ${w}_used = excluded.${w}_used + case when old.${w}_resets_at > p_now then old.${w}_used else 0 end,
      ${w}_resets_at = case when old.${w}_resets_at > p_now then old.${w}_resets_at else excluded.${w}_resets_at end`,
    )}
  ),
  into_logs as (
    insert into request_logs (env_id, at, id, charged_at, cost, failed, degraded, client_id, key_id,
      method_path, reason, path, ip, user_agent, payload)
    select p_env, ${toTime('at')}, id, charged_at, cost, reason is not null, flags & ${FLAG.deferred} <> 0,
      client_id, key_id, method_path, reason, path, ip, user_agent, extra -> 'payload'
    from unnest(o_ats, p_ids, o_charged_ats, p_costs, p_flags, o_client_ids, o_key_ids, p_method_paths,
        o_reasons, p_paths, p_ips, p_user_agents, p_extras)
      as x (at, id, charged_at, cost, flags, client_id, key_id, method_path, reason, path, ip, user_agent, extra)
    where at is not null
  )
  insert into usage_journal (env_id, size, ats, client_ids, key_ids, method_paths, reasons, ips,
    outcome_ids, outcome_ats, outcome_statuses, outcome_durations, bad_key_ips, bad_key_fingerprints)
  select p_env, v_size[1] + coalesce(cardinality(p_outcome_ids), 0) + coalesce(cardinality(p_bad_key_ips), 0),
    o_ats, o_client_ids, o_key_ids, p_method_paths, o_reasons, p_ips,
    p_outcome_ids, p_outcome_ats, p_outcome_statuses, p_outcome_durations, p_bad_key_ips, p_bad_key_fingerprints
  where v_any_new or p_outcome_ids is not null or p_bad_key_ips is not null;

  if v_near_ids is not null then
    insert into near_limits (env_id, until, client_id)
    select distinct p_env, until, client_id from unnest(v_near_untils, v_near_ids) as x (until, client_id)
    where client_id is not null
    on conflict do nothing;
  end if;`

const DEFINITION = `(${Object.entries(PARAMETERS)
  .map(([name, type]) => `p_${name} ${type}`)
  .join(', ')})
returns json language plpgsql
set plan_cache_mode = force_generic_plan set jit = off set enable_seqscan = off set enable_bitmapscan = off
set enable_memoize = off set lock_timeout = '3s'
as $$
declare
  env record;
  c record;
  v_now timestamptz := ${toTime('p_now')};
  v_size int[] := array[coalesce(cardinality(p_ids), 0)];
  v_client uuid; v_slots int; v_limits bigint[]; v_used bigint[]; v_resets bigint[];
  v_reason text; v_earlier text; v_seen boolean; v_new boolean; v_slot int; v_charged_at bigint;
  v_any_new boolean := false; v_near_ids uuid[]; v_near_untils bigint[];
  -- The results, by place. A check whose time is set to null is not logged.
  o_ats bigint[] := p_ats;
  o_reasons text[] := array_fill(null::text, v_size);
  o_client_ids uuid[] := array_fill(null::uuid, v_size);
  o_key_ids text[] := o_reasons;
  o_claims json[] := array_fill(null::json, v_size);
  o_charged_ats bigint[] := array_fill(null::bigint, v_size);
  o_expires_ats bigint[] := o_charged_ats;
  o_slots bigint[] := o_charged_ats;
  o_limits bigint[] := o_charged_ats;
  o_remainings bigint[] := o_charged_ats;
  o_reopen_ats bigint[] := o_charged_ats;
begin
  -- One lock for all of an environment's counters (see countersLock): exact, and no order to get wrong.
  -- Every statement below starts after it was granted, and so sees all that was committed before.
  if p_ids is not null then
    perform pg_advisory_xact_lock(hashtextextended('counters ' || p_env, 0));
  end if;
  ${ADMIT_SENDERS}
  v_slots := case when array_remove(env.limits, null) = '{}' then 5 else 10 end;
  v_used := env.used || env.used;

  for c in ${CHECKS_WITH_STATE}
  loop
    if v_limits is null or c.client_id is distinct from v_client then
      v_client := c.client_id;
      v_limits := c.limits || env.limits;
      v_used := c.used || v_used[6:10];
      v_resets := c.resets || env.resets;
    end if;
    ${JUDGE}

    if v_reason is null then
      ${CHARGE}
      if c.claims is not null then o_claims[c.place] := c.claims; end if;
    else
      o_reasons[c.place] := v_reason;
      if v_reason = 'NOT_YET_VALID' then
        o_reopen_ats[c.place] := ${toMs('c.not_before')};
      elsif v_slot between 2 and 5 and v_new then
        v_near_ids := array_append(v_near_ids, c.client_id);
        v_near_untils := array_append(v_near_untils, v_resets[v_slot]);
      elsif v_reason = 'UNKNOWN_KEY' and v_new and p_ips[c.place] is not null then
        p_bad_key_ips := array_append(p_bad_key_ips, p_ips[c.place]);
        p_bad_key_fingerprints := array_append(p_bad_key_fingerprints, left(p_hashes[c.place], 16));
      end if;
    end if;

    if v_new then v_any_new := true; else o_ats[c.place] := null; end if;
    o_client_ids[c.place] := c.client_id;
    o_key_ids[c.place] := c.key_id;
    o_expires_ats[c.place] := c.expires_at;
    if v_slot is not null then
      o_slots[c.place] := v_slot;
      o_limits[c.place] := v_limits[v_slot];
      o_remainings[c.place] := greatest(v_limits[v_slot] - v_used[v_slot], 0);
      o_reopen_ats[c.place] := v_resets[v_slot];
    end if;
  end loop;
  ${RECORD}

  return json_build_object('secretsVersion', env.secrets_version, 'reasons', o_reasons, 'clientIds', o_client_ids,
    'expiresAts', o_expires_ats, 'claims', o_claims, 'slots', o_slots, 'limits', o_limits,
    'remainings', o_remainings, 'reopenAts', o_reopen_ats);
end $$`

/** Named after its text, so that nodes of two versions can share a database during an upgrade. */
export const DECIDE_FUNCTION = `apikee_decide_${createHash('sha256').update(DEFINITION).digest('hex').slice(0, 12)}`

export const CREATE_DECIDE_FUNCTION = `create or replace function ${DECIDE_FUNCTION} ${DEFINITION}`
