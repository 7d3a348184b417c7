import { createHash } from 'node:crypto'
import { toMs, toTime } from './fragments.ts'
import { CHARGE, JUDGE } from './judge.ts'
import { ADMIT_SENDERS, CHECKS_WITH_STATE } from './read.ts'
import { RECORD } from './record.ts'

// The whole hot path in the database: one call locks, reads, decides, counts and logs a batch of one
// environment. Times are Unix milliseconds. A "slot" is a limit: 1-5 are the client's windows, from minute
// to month, and 6-10 the environment's.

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
