import { WINDOWS } from '@apikee/protocol/messages'
import { FLAG, NEEDS_ADOPTION } from '../submission.ts'
import { has, toTime } from './fragments.ts'

/** Sets `v_reason`, and `v_new` to whether the check is to be counted and logged. */
export const JUDGE = `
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
export const CHARGE = `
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
