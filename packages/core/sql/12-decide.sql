-- The whole path of a batch of one environment, in one call and one transaction. Start reading here.
--
-- PostgreSQL sets each statement up anew for every call, which costs more than running it for a small batch.
-- So what few requests need stays out of the statements that all of them pass.
create or replace function routines.decide(
  calendar routines.calendar,
  senders routines.sender[],
  -- Without the rest, it only hears the senders.
  requests routines.request[] = null,
  refunds routines.refund[] = null,
  settlements routines.settlement[] = null,
  max_logged int = null,
  claim_room int = null,
  bytes_per_value int = null,
  -- These are only passed on to the journal.
  outcome_ids uuid[] = null, outcome_ats bigint[] = null, outcome_statuses smallint[] = null, outcome_durations int[] = null,
  bad_key_ips inet[] = null, bad_key_fingerprints text[] = null
) returns json language plpgsql
set plan_cache_mode = force_generic_plan set jit = off set lock_timeout = '1500ms'
set enable_seqscan = off set enable_bitmapscan = off set enable_hashjoin = off set enable_mergejoin = off
set enable_memoize = off set enable_hashagg = off
as $$
declare
  is_locked boolean;
  environment record;
  keys record;
  verdicts routines.verdict[];
  place int;
  plain_clients uuid[];
  plain_tallies json;
  all_plain boolean;
  settled text[];
  answers json;
begin
  if requests is not null or refunds is not null or settlements is not null then
    is_locked := routines.lock_counters(calendar.env_id);
  end if;

  -- Nothing is written if one of the senders may not be heard.
  select secrets_version,
    coalesce(rate_limit_minute, rate_limit_hour, rate_limit_day, rate_limit_week, rate_limit_month) is not null as is_limited,
    array(
      select case
        when sender.credential_id is not null and not exists (
          select from credentials where id = sender.credential_id and revoked_at is null offset 0) then 'revoked'
        when sender.revision is distinct from environments.revision then 'outdated'
        when exists (
          select from channel_nonces where sent_at = sender.sent_at and nonce = sender.nonce offset 0) then 'replayed'
      end
      from unnest(senders) as sender) as faults
  into environment
  from environments where id = calendar.env_id;
  if not found or array_remove(environment.faults, null) <> '{}' then
    return json_build_object(
      'faults', coalesce(environment.faults, array_fill('outdated'::text, array[cardinality(senders)])));
  end if;

  with claim_nonces as (
    insert into channel_nonces (sent_at, nonce, keep_until)
    select sent_at, nonce, keep_until from unnest(senders) where nonce is not null
  )
  insert into usage_journal (env_id, size,
    outcome_ids, outcome_ats, outcome_statuses, outcome_durations, bad_key_ips, bad_key_fingerprints)
  select calendar.env_id, coalesce(cardinality(outcome_ids), 0) + coalesce(cardinality(bad_key_ips), 0),
    outcome_ids, outcome_ats, outcome_statuses, outcome_durations, bad_key_ips, bad_key_fingerprints
  where outcome_ids is not null or bad_key_ips is not null;

  -- Corrections come first, so that the requests beside them meet the corrected counts.
  if refunds is not null then perform routines.refund(calendar, refunds, max_logged); end if;
  if settlements is not null then
    settled := routines.settle(calendar, settlements);
    if 'ALREADY_SETTLED' = any (settled) then perform routines.await_standby(calendar.now); end if;
  end if;

  if requests is not null then
    keys := routines.read_keys(calendar, requests);
    verdicts := keys.verdicts;
    if keys.with_large_claims is not null then
      verdicts := routines.add_large_claims(
        calendar, requests, verdicts, keys.with_large_claims, claim_room, bytes_per_value);
    end if;
    foreach place in array coalesce(keys.maybe_seen, '{}') loop
      continue when verdicts[place].reason = 'OVERLOADED';
      verdicts[place] := routines.look_back(calendar, requests[place], verdicts[place]);
    end loop;

    if not environment.is_limited and keys.any_plain then
      select * into plain_clients, plain_tallies, all_plain from routines.charge_plain(calendar, verdicts);
    end if;
    if all_plain is not true then verdicts := routines.charge(calendar, verdicts, plain_clients); end if;
    perform routines.record(calendar, requests, verdicts, max_logged);
    if keys.maybe_seen is not null then
      perform routines.await_standby(calendar.now);
      perform routines.count_fail_opens(calendar, array(
        select at from unnest(requests, verdicts) where deferred and is_new and reason is null));
    end if;

    select json_agg(json_build_array(
      reason, client_id, expires_at, not_before, claims, balance, overage, quotas, has_other_routes))
    into answers from unnest(verdicts);
  end if;

  return json_build_object('secretsVersion', environment.secrets_version, 'answers', answers, 'settled', settled,
    'plain', plain_tallies, 'isRecalling', current_setting('apikee.is_recalling', true) = 'on',
    'shared', case when environment.is_limited then routines.environment_use(calendar) -> 'limits' end);
end $$;
