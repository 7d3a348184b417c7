-- The rows that the routines pass to each other. Every bigint time is in Unix milliseconds.
--
-- A node loads this folder, in order, into a schema that is named after its text: "routines" stands for that
-- name. To try a change in psql, `create schema routines` and load the files as they are.
--
-- An `offset 0` pins a look-up to its primary key, whatever the planner's statistics say.

-- One moment in one environment. For a client with its own billing cycle, the month is that cycle.
create type routines.calendar as (
  env_id uuid,
  now bigint,
  time_zone text,
  utc_offset_seconds int,
  minute_starts bigint, minute_ends bigint,
  hour_starts bigint, hour_ends bigint,
  day_starts bigint, day_ends bigint,
  week_starts bigint, week_ends bigint,
  month_starts bigint, month_ends bigint,
  has_cycle boolean
);

-- An app or a proxy whose requests are in the batch.
create type routines.sender as (
  revision int,  -- of the environment, as its node knows it
  credential_id uuid,
  sent_at bigint,
  nonce text,
  keep_until bigint
);

-- A request to a guarded API.
create type routines.request as (
  id uuid,
  at bigint,
  key_hash text,
  cost int,
  method_path text,
  route text,  -- what a limit's route pattern is matched against
  path text,
  ip inet,
  user_agent text,
  -- What few requests carry: reason (refused already), clientId, scopes, wildcardScopes, payload.
  extra jsonb,
  adoptable boolean,      -- its sender verified the key's signature
  maybe_seen boolean,     -- it may have been sent before
  deferred boolean,       -- it was served during an outage
  redated boolean,        -- deferred, and booked under another time than its own
  preview boolean,        -- decide it, but neither count nor log it
  answer_is_full boolean  -- its sender's answer has no room left for large claims
);

-- What becomes of the request at `place`, or of a correction to an earlier one. Each step fills in its part.
create type routines.verdict as (
  place int,
  client_id uuid,
  key_id text,
  key_is_limited boolean,
  plain_windows bigint[],  -- its five rate limits, if nothing else can apply to it
  route text,
  reason text,            -- null while it is admitted
  is_new boolean,         -- it is counted and logged
  must_be_logged boolean, -- however many like it were refused
  is_judged boolean,      -- limits and credits may refuse it
  is_correction boolean,
  charged_at bigint,      -- places it in its windows; null when it is charged nothing
  units bigint,
  requests int,           -- more than 1 only for a grant: see leases/
  overage bigint,
  charged_to text[],      -- beside the five windows: named counters, "credits" and "overage"
  quotas json[],          -- the limit that refused it, or else all that apply
  has_other_routes boolean,  -- a limit was passed over because of the route
  balance bigint,
  expires_at bigint,
  not_before bigint,
  claims json,
  has_large_claims boolean
);

-- One limit, with what has been used of it. It begins with the fields of an item of `limits`.
create type routines.meter as (
  name text,
  per text,
  "limit" bigint,  -- null while it is lifted: it still counts
  pattern text,
  counts text,
  burst bigint,
  soft boolean,
  "alertAt" int[],
  until bigint,

  owner text,      -- environment, template, client or key
  shape text,      -- its name and period
  is_hidden boolean,  -- an item of its name and another shape is in force, so it only counts
  size bigint,     -- its limit, or the size of its bucket
  used numeric,    -- has a fraction only in a bucket
  starts_at bigint,
  ends_at bigint,
  counter text,    -- its entry in `charged_to`; null if it reads one of the five windows
  counted_at bigint,
  refill_per_ms numeric,  -- only a bucket has one
  routes jsonb
);

create type routines.refund as (
  id uuid,
  at bigint,
  reason text,
  may_be_early boolean,  -- its request may yet arrive
  is_replaced boolean    -- another check stands for its request, so it leaves no entry
);

create type routines.settlement as (id uuid, at bigint, units int);

-- What an app has used of a grant.
create type routines.grant_use as (id bigint, requests int, units bigint);
