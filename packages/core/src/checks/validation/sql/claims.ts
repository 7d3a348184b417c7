import { VALUE_BYTES } from '../../../kernel/operations/budget.ts'
import { FLAG } from '../submission.ts'

// A check that the sender could not verify, as for an imported key, is answered with its key's claims. Those
// may be over 64 KiB, and a batch may name one key a thousand times.

/** Measured like an answer. It bounds a round trip, and one answer's earlier round trips together. */
export const MAX_CLAIM_BYTES = 8 * 1024 * 1024

/** Of the key `k` and its `client`. */
export const CLAIMS = `json_build_object('id', k.id, 'tenant', client.tenant, 'scopes', k.scopes,
  'environment', k.environment, 'meta', coalesce(k.metadata, '{}'))`

/** The stored size is known without reading the value, but may be that of a compressed one. */
export const HAS_LARGE_CLAIMS = `(coalesce(pg_column_size(k.metadata), 0) + pg_column_size(k.scopes) > 256
  or octet_length(concat(k.metadata, k.scopes)) > 1024)`

/**
 * Adds the claims of the checks in `v_large` while there is room, taking clients in turn. The rest are shed:
 * neither judged, charged nor logged. A deferred check was served already, so it is booked without its claims.
 */
export const ADD_LARGE_CLAIMS = `
  declare
    v_room int := ${MAX_CLAIM_BYTES}; v_place int; v_claims text; v_details json[];
  begin
    v_details := array(select json_array_elements(o_details));
    for v_place in
      select place from unnest(v_large) as place
      -- A refusal has no claims, but a check that is sent again may have been admitted the first time.
      where o_reasons[place] is null or p_flags[place] & ${FLAG.maybeSeen} <> 0
      order by row_number() over (partition by o_client_ids[place] order by place), place
    loop
      if v_room > 0 and p_flags[v_place] & ${FLAG.answerIsFull} = 0 then
        select ${CLAIMS} into v_claims
        from keys k, lateral (select tenant from clients where id = k.client_id offset 0) client
        where k.hash = decode(p_hashes[v_place], 'hex') and k.env_id = p_env;
        v_room := v_room - octet_length(v_claims)
          - ${VALUE_BYTES} * (length(v_claims) - length(translate(v_claims, ',[{', '')));
        v_details[v_place] := json_build_object('notBefore', v_details[v_place] -> 'notBefore', 'claims', v_claims::json);
      elsif p_flags[v_place] & ${FLAG.deferred} = 0 then
        o_reasons[v_place] := 'OVERLOADED';
        o_charged_ats[v_place] := null;
        p_ats[v_place] := null;
        v_open := nullif(array_remove(v_open, v_place), '{}');
      end if;
    end loop;
    o_details := array_to_json(v_details);
  end;`
