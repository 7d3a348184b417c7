import { toTime } from '../../../kernel/database/time.ts'

/**
 * Tallies the batch's refusals by hour, key and reason. Those past `p_max_logged` are marked in `v_unlogged`:
 * they are counted like any other, and only their ids are kept, briefly, in case one is sent again.
 */
export const THIN_OUT_REFUSALS = `
  declare
    alike record; v_tally bigint; v_surplus int[]; v_place int;
  begin
    for alike in
      select coalesce(key_id, '') as key_id, reason, array_agg(place) as places
      from (select generate_subscripts(p_ids, 1), unnest(o_key_ids), unnest(o_reasons), unnest(p_ats))
        as checks (place, key_id, reason, at)
      where reason is not null and at is not null
      group by 1, 2
    loop
      insert into refusal_tallies as tally (env_id, hour, key_id, reason, count)
      values (p_env, p_starts[2], alike.key_id, alike.reason, cardinality(alike.places))
      on conflict on constraint refusal_tallies_pk do update set count = tally.count + excluded.count
      returning count into v_tally;
      if v_tally > p_max_logged then
        v_surplus := v_surplus || alike.places[1 : least(v_tally - p_max_logged, cardinality(alike.places))];
      end if;
    end loop;

    if v_surplus is not null then
      v_unlogged := array_fill(false, array[cardinality(p_ids)]);
      foreach v_place in array v_surplus loop
        v_unlogged[v_place] := true;
      end loop;
      -- A check that comes late may be in the log already, and with no new entry no key would say so.
      for v_place in
        select place from unnest(v_surplus) as place, lateral (
          select from request_logs
          where env_id = p_env and at = ${toTime('p_ats[place]')} and id = p_ids[place] offset 0) as logged
      loop
        p_ats[v_place] := null;
      end loop;
      insert into unlogged_refusals (env_id, second, reason, ids, keep_until)
      select p_env, p_ats[place] / 1000, o_reasons[place], array_agg(p_ids[place]), p_now + p_keep_unlogged
      from unnest(v_surplus) as place where p_ats[place] is not null
      group by 2, 3;
    end if;
  end;`
