-- Prepaid credits. A request only lowers `counters.credit_balance`. Between two bookings no grant comes or goes,
-- so the ledger and the grants can catch up with that spending later, and at all times
--
--   balance = the ledger's sum - spending that is not booked yet.
--
-- Whoever writes here holds `lock_counters`.

-- What is left of each grant at `balance`. Spending takes what expires soonest, and units that come back go to
-- the grant that is being spent. A correction starts at the other end, with the purchases that it is meant for.
create or replace function routines.grants_at(client uuid, balance bigint, is_correction boolean)
returns table (id uuid, remaining bigint) language sql stable as $$
  select id, (remaining
    - least(remaining, greatest(0, -gap - coalesce(sum(remaining) over earlier, 0)))
    + least(amount - remaining, greatest(0, gap - coalesce(sum(amount - remaining) over earlier, 0))))::bigint
  from (
    select *, greatest(balance, 0) - sum(remaining) over () as gap from credit_grants where client_id = client
  ) as live
  window earlier as (
    order by remaining = 0,
      case when is_correction then expires_at end desc nulls first, expires_at nulls last, ordinal
    rows between unbounded preceding and 1 preceding)
$$;

-- Appends to the ledger, and brings the grants in line with the new balance.
create or replace function routines.enter(
  account credit_accounts, kind text, amount bigint, at bigint,
  grant_id uuid default null, idempotency_key text default null, note text default null
) returns credit_accounts language plpgsql as $$
begin
  if amount = 0 then return account; end if;
  account.booked_balance := account.booked_balance + amount;
  insert into credit_ledger (client_id, env_id, at, kind, amount, balance, grant_id, idempotency_key, note)
  values (account.client_id, account.env_id, routines.to_time(at), kind, amount, account.booked_balance,
    grant_id, idempotency_key, note);

  update credit_grants set remaining = fresh.remaining
  from routines.grants_at(account.client_id, account.booked_balance, enter.kind = 'correction') as fresh
  where client_id = account.client_id and credit_grants.id = fresh.id and credit_grants.remaining <> fresh.remaining;

  -- A top-up arms both events anew.
  if kind in ('purchase', 'allowance') and amount > 0 and account.booked_balance > 0 then
    account.low_at := account.booked_balance / 5;
    account.is_exhausted := false;
  end if;
  return account;
end $$;

create or replace function routines.save_account(account credit_accounts) returns void language sql as $$
  insert into credit_accounts select account.*
  on conflict (client_id, env_id) do update set
    booked_balance = excluded.booked_balance, booked_at = excluded.booked_at, due_at = excluded.due_at,
    monthly_credits = excluded.monthly_credits, cycle_ends = excluded.cycle_ends,
    low_at = excluded.low_at, is_exhausted = excluded.is_exhausted
$$;

-- Credits are low at a fifth of the balance after the last top-up. They are exhausted at 0, or once they are
-- low and a request is refused.
create or replace function routines.announce_credits(
  calendar routines.calendar, account credit_accounts, balance bigint, is_refused boolean
) returns credit_accounts language plpgsql as $$
declare
  types text[];
begin
  if balance <= account.low_at then
    account.low_at := null;
    types := array_append(types, 'credits.low');
  end if;
  if not account.is_exhausted and (balance <= 0 or (is_refused and account.low_at is null)) then
    account.is_exhausted := true;
    types := array_append(types, 'credits.exhausted');
  end if;
  if types is not null then
    perform routines.save_account(account);
    insert into events (env_id, type, at, data)
    select calendar.env_id, type, routines.to_time(calendar.now),
      jsonb_build_object('clientId', account.client_id, 'balance', balance)
    from unnest(types) as type;
  end if;
  return account;
end $$;

-- A node whose clock is behind the last booking must not take the old cycle for a new one.
create or replace function routines.needs_booking(
  calendar routines.calendar, account credit_accounts, is_prepaid boolean, monthly_credits bigint
) returns boolean language sql immutable as $$
  select case when account.client_id is null then is_prepaid
    else calendar.now >= account.booked_at and (calendar.now >= account.due_at
      or account.monthly_credits is distinct from monthly_credits or account.cycle_ends <> calendar.month_ends) end
$$;

-- Gives the cycle its allowance. If the plan changes in mid-cycle, what was used of it stays used.
create or replace function routines.book_allowance(calendar routines.calendar, account credit_accounts)
returns credit_accounts language plpgsql as $$
declare
  allowance credit_grants;
  change bigint;
begin
  select * into allowance from credit_grants where client_id = account.client_id and kind = 'allowance';
  if not found then
    if coalesce(account.monthly_credits, 0) = 0 then return account; end if;
    insert into credit_grants (client_id, env_id, kind, amount, remaining, created_at)
    values (account.client_id, account.env_id, 'allowance', 0, 0, routines.to_time(calendar.now))
    returning * into allowance;
  end if;

  change := greatest(account.monthly_credits, allowance.amount - allowance.remaining) - allowance.amount;
  update credit_grants
  set amount = amount + change, remaining = remaining + change, expires_at = routines.to_time(calendar.month_ends)
  where client_id = account.client_id and id = allowance.id;
  return routines.enter(account, 'allowance', change, calendar.now, allowance.id);
end $$;

-- Brings the books up to date. The account that it gives has the new balance as `booked_balance`.
create or replace function routines.book_credits(
  calendar routines.calendar, client uuid, account credit_accounts, balance bigint, monthly_credits bigint
) returns credit_accounts language plpgsql as $$
declare
  lapsed credit_grants;
begin
  if account.client_id is null then
    account.client_id := client;
    account.env_id := calendar.env_id;
    account.booked_balance := 0;
    account.booked_at := calendar.now;
    account.is_exhausted := false;
    balance := 0;
  end if;

  account := routines.enter(account, 'spending', balance - account.booked_balance, account.booked_at);
  -- Units that came back after their grant had lapsed go the same way.
  account := routines.enter(account, 'expiry', least(0,
    (select coalesce(sum(remaining), 0) from credit_grants where client_id = client) - balance)::bigint, account.booked_at);

  if calendar.now >= account.booked_at then
    loop
      delete from credit_grants where client_id = client and id = (
        select id from credit_grants
        where client_id = client and (expires_at <= routines.to_time(calendar.now)
          or (kind = 'allowance' and created_at < routines.to_time(calendar.month_starts)))
        order by expires_at, ordinal limit 1)
      returning * into lapsed;
      exit when not found;
      account := routines.enter(
        account, 'expiry', -lapsed.remaining, least(routines.to_ms(lapsed.expires_at), calendar.now), lapsed.id);
    end loop;

    account.monthly_credits := monthly_credits;
    account.cycle_ends := calendar.month_ends;
    account := routines.book_allowance(calendar, account);
    account.booked_at := calendar.now;
    account.due_at := least(
      calendar.hour_ends, (select routines.to_ms(min(expires_at)) from credit_grants where client_id = client));
  end if;

  perform routines.save_account(account);
  if account.booked_balance < balance then
    account := routines.announce_credits(calendar, account, account.booked_balance, false);
  end if;
  return account;
end $$;
