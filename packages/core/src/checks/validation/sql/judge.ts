import { WINDOWS } from '@apikee/protocol/messages'
import { toTime } from '../../../kernel/database/time.ts'
import { FLAG, NEEDS_ADOPTION } from '../submission.ts'
import { FROM_ENVIRONMENT, has, perWindow, WINDOW_STATE } from './fragments.ts'
import { CLAIM_REDATED, LOOK_BACK } from './look-back.ts'

/** Sets `v_reason`, and `v_new` to whether the check is to be counted and logged. */
const JUDGE = `
  v_reason := o_reasons[c.place];
  v_new := not (${has(FLAG.preview)});
  v_seen := false;
  if ${has(FLAG.maybeSeen)} then
    ${LOOK_BACK}
  end if;

  if v_seen then
    v_reason := v_earlier.reason;
    v_new := false;
  elsif v_reason = 'UNKNOWN_KEY' and ${has(FLAG.adoptable)} then
    v_reason := '${NEEDS_ADOPTION}';
    v_new := false;
  elsif ${has(FLAG.deferred)} then
    v_reason := null;
    if ${has(FLAG.redated)} then
      ${CLAIM_REDATED}
    end if;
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

/** Slot `s`, an hour or longer, is at 80% or more. Crossing 80% and 100% are events, each once in a window. */
const NEAR_LIMIT = `
  if s <= 5 then
    v_near_ids := array_append(v_near_ids, c.client_id);
    v_near_untils := array_append(v_near_untils, v_resets[s]);
  end if;
  if (v_used[s] - c.cost) * 5 < v_limits[s] * 4 or v_used[s] >= v_limits[s] then
    v_window := ('{${WINDOWS.join(',')}}'::text[])[(s - 1) % 5 + 1];
    with first_time as (
      insert into quota_marks (env_id, until, subject_id, mark)
      select p_env, v_resets[s], case when s <= 5 then c.client_id else p_env end, type || ' ' || v_window
      from (values ('quota.warning', 4), ('quota.exhausted', 5)) as threshold (type, fifths)
      where v_limits[s] * fifths between (v_used[s] - c.cost) * 5 + 1 and v_used[s] * 5
      on conflict do nothing
      returning split_part(mark, ' ', 1) as type
    )
    insert into events (env_id, type, at, data)
    select p_env, type, v_now, jsonb_build_object(
      'clientId', case when s <= 5 then c.client_id end, 'window', v_window, 'limit', v_limits[s], 'used', v_used[s],
      'resetsAt', to_char((${toTime('v_resets[s]')}) at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
    from first_time;
  end if;`

/**
 * Charges an admitted check to the running counts. A deferred one may miss the shorter windows, so in a batch
 * with any the tightest limit can change, and is found anew for each check.
 */
const CHARGE = `
  o_charged_ats[c.place] := case when ${has(FLAG.deferred)} then least(p_ats[c.place], p_now) else p_now end;
  for s in 1..v_slots loop
    continue when v_limits[s] is null;
    if o_charged_ats[c.place] >= p_starts[(s - 1) % 5 + 1] then
      v_used[s] := v_used[s] + c.cost;
      if v_used[s] * 5 >= v_limits[s] * 4 and s % 5 <> 1 then
        ${NEAR_LIMIT}
      end if;
    end if;
    if v_has_deferred and (v_slot is null or v_limits[s] - v_used[s] <= v_limits[v_slot] - v_used[v_slot]) then
      v_slot := s;
    end if;
  end loop;`

const REFUSE = `
  if v_slot between 2 and 5 then
    v_near_ids := array_append(v_near_ids, c.client_id);
    v_near_untils := array_append(v_near_untils, v_resets[v_slot]);
  elsif v_reason = 'UNKNOWN_KEY' and p_ips[c.place] is not null then
    p_bad_key_ips := array_append(p_bad_key_ips, p_ips[c.place]);
    p_bad_key_fingerprints := array_append(p_bad_key_fingerprints, left(p_hashes[c.place], 16));
  end if;`

/** Gives a subject its first row of counters, with every window ended. */
export const newCounter = (subject: string): string => `
  insert into counters (subject_id, env_id, ${perWindow((w) => `${w}_used, ${w}_resets_at`)})
  values (${subject}, p_env, ${perWindow(() => '0, 0')});`

/**
 * Takes the checks in `v_open` one by one, a client's side by side, with running counts. A "slot" is a
 * limit: 1-5 are the client's windows, from minute to month, and 6-10 the environment's.
 */
export const JUDGE_ONE_BY_ONE = `
  declare
    env record; c record;
    v_slots int := case when v_env_limited then 10 else 5 end;
    v_has_deferred boolean := exists (select from unnest(p_flags) as flags where flags & ${FLAG.deferred} <> 0);
    v_client uuid; v_counted boolean; v_limits bigint[]; v_used bigint[]; v_resets bigint[];
    v_reason text; v_earlier record; v_seen boolean; v_new boolean; v_slot int; v_window text;
    v_near_ids uuid[]; v_near_untils bigint[];
  begin
    o_quotas := array_fill(null::json, array[cardinality(p_ids)]);
    select ${WINDOW_STATE} into env
    ${FROM_ENVIRONMENT};
    v_used := env.used || env.used;

    for c in
      select place, p_flags[place] as flags, p_costs[place] as cost, x.client_id,
        n.subject_id is not null or x.client_id is null as counted, ${WINDOW_STATE}
      from (select place, o_client_ids[place] as client_id from unnest(v_open) as place) x
      left join lateral (select * from clients where id = x.client_id offset 0) client on true
      left join lateral (select * from templates where id = client.template_id offset 0) plan on true
      left join lateral (select * from counters where subject_id = x.client_id offset 0) n on true
      order by x.client_id, place
    loop
      if v_limits is null or c.client_id is distinct from v_client then
        v_client := c.client_id;
        v_counted := c.counted;
        v_limits := c.limits || env.limits;
        v_used := c.used || v_used[6:10];
        v_resets := c.resets || env.resets;
      end if;
      ${JUDGE}

      o_reasons[c.place] := v_reason;
      o_charged_ats[c.place] := null;
      if not v_new then
        p_ats[c.place] := null;
      elsif v_reason is null then
        ${CHARGE}
        if not v_counted then
          ${newCounter('v_client')}
          v_counted := true;
        end if;
      else
        ${REFUSE}
      end if;
      if v_slot is not null then
        o_quotas[c.place] := json_build_array(
          v_limits[v_slot] - v_used[v_slot], -((v_slot - 1) % 5 + 1), v_limits[v_slot], v_resets[v_slot]);
      end if;
    end loop;

    if v_near_ids is not null then
      insert into near_limits (env_id, until, client_id)
      select distinct p_env, until, client_id from unnest(v_near_untils, v_near_ids) as x (until, client_id)
      where client_id is not null
      on conflict do nothing;
    end if;
  end;`
