import { createHash } from 'node:crypto'
import { toTime } from '../../../kernel/database/time.ts'
import { JUDGE_ONE_BY_ONE, newCounter } from './judge.ts'
import { ADMIT_SENDERS, READ_CHECKS } from './read.ts'
import { RECORD } from './record.ts'
import { THIN_OUT_REFUSALS } from './thin-out.ts'

// The whole hot path in the database: one call locks, reads, decides, counts and logs a batch of one
// environment. Times are Unix milliseconds. PostgreSQL sets each statement up anew for every call,
// which costs more than running it for a small batch: what few checks need stays out of the common ones.

/** In the order of the call. A list that is shorter than its neighbours, or null, reads as nulls. */
export const PARAMETERS = {
  env: 'uuid',
  now: 'bigint',
  starts: 'bigint[]',
  ends: 'bigint[]',
  total_cost: 'bigint',
  one_by_one: 'boolean',
  max_logged: 'int',
  keep_unlogged: 'int',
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
set enable_hashjoin = off set enable_mergejoin = off set enable_memoize = off set lock_timeout = '1500ms'
as $$
declare
  v_now timestamptz := ${toTime('p_now')};
  v_locked boolean; v_env_limited boolean; v_env_counted boolean; v_open int[]; v_unlogged boolean[];
  o_faults text[]; o_secrets_version int; o_env_allowance bigint[];
  -- The results, by place.
  o_reasons text[]; o_client_ids uuid[]; o_key_ids text[]; o_charged_ats bigint[]; o_expires_ats bigint[];
  o_allowances json; o_details json; o_quotas json[];
begin
  -- One lock for all of an environment's counters (see countersLock): exact, and no order to get wrong.
  -- Every statement below starts after it was granted, and so sees all that was committed before.
  v_locked := p_ids is not null and pg_advisory_xact_lock(hashtextextended('counters ' || p_env::text, 0)) is not null;
  ${ADMIT_SENDERS}
  ${READ_CHECKS}
  if v_open is not null then
    ${JUDGE_ONE_BY_ONE}
  end if;
  if v_locked and not v_env_counted then
    ${newCounter('p_env')}
  end if;
  if array_remove(o_reasons, null) <> '{}' then
    ${THIN_OUT_REFUSALS}
  end if;
  ${RECORD}

  return json_build_object('secretsVersion', o_secrets_version, 'environmentAllowance', o_env_allowance,
    'reasons', o_reasons, 'clientIds', o_client_ids, 'chargedAts', o_charged_ats, 'expiresAts', o_expires_ats,
    'allowances', o_allowances, 'quotas', o_quotas, 'details', o_details);
end $$`

/** Named after its text, so that nodes of two versions can share a database during an upgrade. */
export const DECIDE_FUNCTION = `apikee_decide_${createHash('sha256').update(DEFINITION).digest('hex').slice(0, 12)}`

export const CREATE_DECIDE_FUNCTION = `create or replace function ${DECIDE_FUNCTION} ${DEFINITION}`
