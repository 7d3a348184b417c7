-- Credits as operations reach them, from inside their own transactions.

-- Such a transaction keeps the environment's requests waiting, so it must not outlive a node that stalls.
create or replace function routines.lock_briefly(env_id uuid) returns void language plpgsql as $$
begin
  perform set_config('idle_in_transaction_session_timeout', '1s', true), routines.lock_counters(env_id);
end $$;

create or replace function routines.save_balance(calendar routines.calendar, account credit_accounts, tally counters)
returns void language plpgsql as $$
begin
  tally := routines.counters_now(calendar, account.client_id, tally);
  tally.credit_balance := account.booked_balance;
  perform routines.save_counters(array[tally]), routines.save_account(account);
end $$;

-- Before a read: books what has fallen due since the client's last request, such as an expiry or a new cycle.
create or replace function routines.catch_up_credits(calendar routines.calendar, client_id uuid)
returns void language plpgsql as $$
declare
  client record;
begin
  select * into client from routines.client_terms(client_id);
  if routines.needs_booking(
    routines.calendar_of(calendar, client.cycle_start), client.account, client.is_prepaid, client.monthly_credits
  ) then
    perform routines.lock_briefly(calendar.env_id);
    select * into client from routines.client_terms(client_id);
    calendar := routines.calendar_of(calendar, client.cycle_start);
    perform routines.save_balance(calendar, routines.book_credits(
      calendar, client_id, client.account, (client.tally).credit_balance, client.monthly_credits), client.tally);
  end if;
end $$;

-- Adds a purchase or, for a negative amount, a correction. The caller has seen to it that the key is new.
create or replace function routines.grant_credits(
  calendar routines.calendar, client_id uuid, amount bigint, idempotency_key text, expires_at timestamptz, note text
) returns void language plpgsql as $$
declare
  client record;
  account credit_accounts;
  grant_id uuid;
begin
  perform routines.lock_briefly(calendar.env_id);
  select * into client from routines.client_terms(client_id);
  calendar := routines.calendar_of(calendar, client.cycle_start);
  account := routines.book_credits(
    calendar, client_id, client.account, (client.tally).credit_balance, client.monthly_credits);

  if amount > 0 then
    -- A debt is paid first.
    insert into credit_grants (client_id, env_id, kind, amount, remaining, expires_at, note, created_at)
    values (client_id, calendar.env_id, 'purchase', amount, amount, expires_at, note, routines.to_time(calendar.now))
    returning id into grant_id;
    account.due_at := least(account.due_at, routines.to_ms(expires_at));
  end if;
  account := routines.enter(account, case when amount > 0 then 'purchase' else 'correction' end,
    amount, calendar.now, grant_id, idempotency_key, note);
  if amount < 0 then
    account := routines.announce_credits(calendar, account, account.booked_balance, false);
  end if;
  perform routines.save_balance(calendar, account, client.tally);
end $$;
