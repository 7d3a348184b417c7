import { toTime } from '../../../kernel/database/time.ts'
import { FLAG } from '../submission.ts'
import { has } from './fragments.ts'

const THIS_ENTRY = `env_id = p_env and at = ${toTime('p_ats[c.place]')} and id = p_ids[c.place]`
const THIS_UNLOGGED = 'env_id = p_env and second = p_ats[c.place] / 1000 and p_ids[c.place] = any (ids)'

/**
 * Sets `v_seen` to whether the check was booked before, and `v_earlier` to how. An app that served a request
 * without the answer has the last word: what was decided meanwhile is taken back, and the check is new again.
 * An entry that is `degraded` has had that last word, and stands.
 */
export const LOOK_BACK = `
  select reason, degraded, client_id, key_id into v_earlier from request_logs where ${THIS_ENTRY};
  v_seen := found;
  if not v_seen then
    select reason, false as degraded,
      case when reason <> 'UNKNOWN_KEY' then c.client_id end as client_id,
      case when reason <> 'UNKNOWN_KEY' then o_key_ids[c.place] end as key_id
    into v_earlier from unlogged_refusals where ${THIS_UNLOGGED};
    v_seen := found;
  end if;

  if v_seen and ${has(FLAG.deferred)} and not v_earlier.degraded then
    if v_earlier.reason is null then
      update request_logs set degraded = true where ${THIS_ENTRY};
    else
      delete from request_logs where ${THIS_ENTRY};
      update unlogged_refusals set ids = array_remove(ids, p_ids[c.place]) where ${THIS_UNLOGGED};
      insert into usage_journal (env_id, weight, size, ats, client_ids, key_ids, method_paths, reasons)
      values (p_env, -1, 1, array[p_ats[c.place]], array[v_earlier.client_id], array[v_earlier.key_id],
        array[p_method_paths[c.place]], array[v_earlier.reason]);
      v_seen := false;
    end if;
  end if;`

/**
 * Usage whose time the log cannot hold is booked under another, so its entry does not tell that it came before.
 * Its id is claimed like a nonce instead, and kept for a day.
 */
export const CLAIM_REDATED = `
  insert into channel_nonces (sent_at, nonce, keep_until)
  values (0, p_env || ' ' || p_ids[c.place], p_now + 86400000) on conflict do nothing;
  v_new := found;`
