CREATE TABLE "lease_grants" (
	"id" bigint NOT NULL,
	"env_id" uuid NOT NULL,
	"session_id" uuid NOT NULL,
	"client_id" uuid NOT NULL,
	"key_id" text collate "C" NOT NULL,
	"counter_id" uuid,
	"requests" integer NOT NULL,
	"units" integer NOT NULL,
	"refunded_requests" integer DEFAULT 0 NOT NULL,
	"refunded_units" integer DEFAULT 0 NOT NULL,
	"charged_at" bigint NOT NULL,
	"charged_to" text[],
	"binds_until" bigint NOT NULL,
	"recalled_at" bigint,
	CONSTRAINT "lease_grants_id_env_id_pk" PRIMARY KEY("id","env_id")
);
--> statement-breakpoint
CREATE TABLE "lease_notices" (
	"env_id" uuid NOT NULL,
	"id" bigserial NOT NULL,
	"subject" text NOT NULL,
	CONSTRAINT "lease_notices_env_id_id_pk" PRIMARY KEY("env_id","id")
);
--> statement-breakpoint
CREATE TABLE "lease_sessions" (
	"id" uuid NOT NULL,
	"env_id" uuid NOT NULL,
	"team_id" uuid NOT NULL,
	"serial" integer NOT NULL,
	"expires_at" bigint NOT NULL,
	CONSTRAINT "lease_sessions_id_env_id_pk" PRIMARY KEY("id","env_id")
);
--> statement-breakpoint
ALTER TABLE "request_logs" ADD COLUMN "grant_id" bigint;--> statement-breakpoint
ALTER TABLE "request_logs" ADD COLUMN "status" smallint;--> statement-breakpoint
ALTER TABLE "request_logs" ADD COLUMN "duration_ms" integer;--> statement-breakpoint
ALTER TABLE "usage_journal" ADD COLUMN "statuses" smallint[];--> statement-breakpoint
ALTER TABLE "usage_journal" ADD COLUMN "durations" integer[];--> statement-breakpoint
CREATE INDEX "lease_grants_env_id_client_id_index" ON "lease_grants" USING btree ("env_id","client_id");--> statement-breakpoint
CREATE INDEX "lease_grants_session_id_recalled_at_index" ON "lease_grants" USING btree ("session_id","recalled_at");--> statement-breakpoint
CREATE INDEX "lease_sessions_env_id_index" ON "lease_sessions" USING btree ("env_id");--> statement-breakpoint
CREATE INDEX "lease_sessions_team_id_index" ON "lease_sessions" USING btree ("team_id");--> statement-breakpoint

ALTER TABLE "usage_journal" ALTER "statuses" SET STORAGE EXTERNAL, ALTER "durations" SET STORAGE EXTERNAL;--> statement-breakpoint
-- These rows are rewritten all the time, or live for seconds.
ALTER TABLE "lease_sessions" SET (fillfactor = 50);--> statement-breakpoint
ALTER TABLE "lease_grants" SET (vacuum_truncate = false);--> statement-breakpoint
ALTER TABLE "lease_notices" SET (vacuum_truncate = false);--> statement-breakpoint

-- Every column that a verdict rests on is named below. A blocked address raises its environment's revision.
CREATE FUNCTION "note_for_leases"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	IF tg_table_name = 'environments' THEN
		INSERT INTO "lease_notices" ("env_id", "subject") VALUES (old.id, 'environments ' || old.id);
	ELSE
		INSERT INTO "lease_notices" ("env_id", "subject") VALUES (old.env_id, tg_table_name || ' ' || old.id);
	END IF;
	RETURN NULL;
END $$;--> statement-breakpoint

CREATE TRIGGER "environments_deleted_for_leases" AFTER DELETE ON "environments" FOR EACH ROW
EXECUTE FUNCTION "note_for_leases"();--> statement-breakpoint

CREATE TRIGGER "environments_changed_for_leases" AFTER UPDATE ON "environments" FOR EACH ROW
WHEN ((old.revision, old.secrets_version, old.time_zone,
		old.rate_limit_minute, old.rate_limit_hour, old.rate_limit_day, old.rate_limit_week, old.rate_limit_month)
	IS DISTINCT FROM (new.revision, new.secrets_version, new.time_zone,
		new.rate_limit_minute, new.rate_limit_hour, new.rate_limit_day, new.rate_limit_week, new.rate_limit_month))
EXECUTE FUNCTION "note_for_leases"();--> statement-breakpoint

CREATE TRIGGER "templates_changed_for_leases" AFTER UPDATE ON "templates" FOR EACH ROW
WHEN ((old.limits, old.monthly_credits,
		old.rate_limit_minute, old.rate_limit_hour, old.rate_limit_day, old.rate_limit_week, old.rate_limit_month)
	IS DISTINCT FROM (new.limits, new.monthly_credits,
		new.rate_limit_minute, new.rate_limit_hour, new.rate_limit_day, new.rate_limit_week, new.rate_limit_month))
EXECUTE FUNCTION "note_for_leases"();--> statement-breakpoint

CREATE TRIGGER "clients_changed_for_leases" AFTER UPDATE ON "clients" FOR EACH ROW
WHEN ((old.status, old.deleted_at, old.ip_ranges, old.template_id, old.limits, old.cycle_start, old.prepaid)
	IS DISTINCT FROM (new.status, new.deleted_at, new.ip_ranges, new.template_id, new.limits, new.cycle_start, new.prepaid))
EXECUTE FUNCTION "note_for_leases"();--> statement-breakpoint

CREATE TRIGGER "keys_changed_for_leases" AFTER UPDATE ON "keys" FOR EACH ROW
WHEN ((old.revoked_at, old.enabled, old.expires_at, old.not_before, old.blocked_until, old.limits, old.counter_id, old.client_id)
	IS DISTINCT FROM (new.revoked_at, new.enabled, new.expires_at, new.not_before, new.blocked_until, new.limits, new.counter_id, new.client_id))
EXECUTE FUNCTION "note_for_leases"();
--> statement-breakpoint

-- No session says which server key it has, so all that this one could reach are recalled.
CREATE FUNCTION "note_server_key_for_leases"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	INSERT INTO "lease_notices" ("env_id", "subject")
	SELECT id, 'environments ' || id FROM "environments" WHERE team_id = old.team_id AND id = coalesce(old.env_id, id);
	RETURN NULL;
END $$;--> statement-breakpoint

CREATE TRIGGER "credentials_changed_for_leases" AFTER UPDATE ON "credentials" FOR EACH ROW
WHEN (old.revoked_at IS DISTINCT FROM new.revoked_at)
EXECUTE FUNCTION "note_server_key_for_leases"();
