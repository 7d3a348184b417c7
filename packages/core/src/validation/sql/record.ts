import { FLAG } from '../submission.ts'
import { perWindow, toTime } from './fragments.ts'

/** Writes the batch: nonces, counters, log rows and one journal row. */
export const RECORD = `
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
