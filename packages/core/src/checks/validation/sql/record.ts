import { toTime } from '../../../kernel/database/time.ts'
import { FLAG } from '../submission.ts'
import { perWindow, resetsAt, used } from './fragments.ts'

/** Writes the batch: nonces, counters, log rows and one journal row. A check whose time is null is neither logged nor counted. */
export const RECORD = `
  with into_nonces as (
    insert into channel_nonces (sent_at, nonce, keep_until)
    select * from (select unnest(p_sent_ats), unnest(p_nonces) as nonce, unnest(p_keep_untils)) as s
    where nonce is not null
  ),
  into_counters as (
    update counters n set ${perWindow(
      (w, slot) =>
        `${w}_used = ${used(w, slot)} + coalesce(x.${w}_cost, 0), ${w}_resets_at = ${resetsAt(w, slot)}`,
    )}
    from (
      select subject_id, ${perWindow((w, slot) => `sum(cost) filter (where charged_at >= p_starts[${slot}]) as ${w}_cost`)}
      from (
        select unnest(array[client_id, p_env]) as subject_id, cost, charged_at
        from (select unnest(o_client_ids), unnest(p_costs), unnest(o_charged_ats)) as c (client_id, cost, charged_at)
        where charged_at is not null) as charges
      group by subject_id
    ) as x
    -- An equals sign would let the planner read the whole table, were it small when the plan was made.
    where n.subject_id between x.subject_id and x.subject_id
  ),
  into_logs as (
    insert into request_logs (env_id, at, id, charged_at, cost, failed, degraded, client_id, key_id,
      method_path, reason, path, ip, user_agent, payload)
    select p_env, ${toTime('at')}, id, charged_at, cost, reason is not null, flags & ${FLAG.deferred} <> 0,
      client_id, key_id, method_path, reason, path, ip, user_agent, extra -> 'payload'
    from (
      select unnest(p_ats), unnest(p_ids), unnest(o_charged_ats), unnest(p_costs), unnest(p_flags),
        unnest(o_client_ids), unnest(o_key_ids), unnest(p_method_paths), unnest(o_reasons), unnest(p_paths),
        unnest(p_ips), unnest(p_user_agents), unnest(p_extras), unnest(v_unlogged)
    ) as x (at, id, charged_at, cost, flags, client_id, key_id, method_path, reason, path, ip, user_agent, extra, unlogged)
    where at is not null and unlogged is not true
  )
  insert into usage_journal (env_id, size, ats, client_ids, key_ids, method_paths, reasons, ips,
    outcome_ids, outcome_ats, outcome_statuses, outcome_durations, bad_key_ips, bad_key_fingerprints)
  select p_env,
    coalesce(cardinality(p_ids), 0) + coalesce(cardinality(p_outcome_ids), 0) + coalesce(cardinality(p_bad_key_ips), 0),
    p_ats, o_client_ids, o_key_ids, p_method_paths, o_reasons, p_ips,
    p_outcome_ids, p_outcome_ats, p_outcome_statuses, p_outcome_durations, p_bad_key_ips, p_bad_key_fingerprints
  where array_remove(p_ats, null) <> '{}' or p_outcome_ids is not null or p_bad_key_ips is not null;`
