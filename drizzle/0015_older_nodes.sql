CREATE TABLE "older_nodes" (
	"format" smallint PRIMARY KEY NOT NULL,
	"seen_at" timestamp (3) with time zone,
	"shut_out" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
ALTER TABLE "job_runs" ADD COLUMN "format" smallint;--> statement-breakpoint

-- A node older than 0.5.0 shows that it runs by asking for jobs, and one older than 0.3.0 also by its checks.
CREATE FUNCTION "note_older_node"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	IF EXISTS (SELECT FROM "older_nodes" WHERE "shut_out") THEN
		RAISE EXCEPTION 'This server is too old for features that are now in use, and would not enforce them. Stop it and upgrade it.';
	END IF;
	UPDATE "older_nodes" SET "seen_at" = clock_timestamp() WHERE "format" IN (
		SELECT "format" FROM "older_nodes" WHERE "seen_at" IS NULL OR "seen_at" < clock_timestamp() - interval '1 second'
		FOR UPDATE SKIP LOCKED);
	RETURN new;
END $$;--> statement-breakpoint

CREATE TRIGGER "job_runs_of_older_node" BEFORE INSERT ON "job_runs" FOR EACH ROW WHEN (new.format IS NULL)
EXECUTE FUNCTION "note_older_node"();--> statement-breakpoint

CREATE TRIGGER "usage_journal_of_older_node" BEFORE INSERT ON "usage_journal" FOR EACH ROW
WHEN (new.units = '{}' AND new.ats IS NOT NULL)
EXECUTE FUNCTION "note_older_node"();--> statement-breakpoint

-- Takes the first format that has a feature, and the feature's name. Its message is shown to the caller.
CREATE FUNCTION "shut_out_older_nodes"() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
	older "older_nodes";
BEGIN
	SELECT * INTO older FROM "older_nodes" WHERE "format" < tg_argv[0]::int AND NOT "shut_out" FOR UPDATE;
	IF NOT FOUND THEN RETURN new; END IF;
	IF older.seen_at > clock_timestamp() - interval '10 seconds' THEN
		RAISE EXCEPTION USING ERRCODE = 'AK001', MESSAGE = format(
			'A server of Apikee 0.%s is still running on this database, and it does not know %s. Upgrade or stop it, and try again 10 seconds later.',
			older.format, tg_argv[1]);
	END IF;
	UPDATE "older_nodes" SET "shut_out" = true;
	RETURN new;
END $$;--> statement-breakpoint

CREATE TRIGGER "templates_need_format_3" BEFORE INSERT OR UPDATE OF "limits", "monthly_credits" ON "templates" FOR EACH ROW
WHEN (new.limits <> '[]' OR new.monthly_credits IS NOT NULL)
EXECUTE FUNCTION "shut_out_older_nodes"(3, 'named limits or credits');--> statement-breakpoint

CREATE TRIGGER "clients_need_format_3" BEFORE INSERT OR UPDATE OF "limits", "cycle_start", "prepaid" ON "clients" FOR EACH ROW
WHEN (new.limits <> '[]' OR new.cycle_start IS NOT NULL OR new.prepaid)
EXECUTE FUNCTION "shut_out_older_nodes"(3, 'named limits, billing cycles or credits');--> statement-breakpoint

CREATE TRIGGER "keys_need_format_3" BEFORE INSERT OR UPDATE OF "limits" ON "keys" FOR EACH ROW
WHEN (new.limits <> '[]')
EXECUTE FUNCTION "shut_out_older_nodes"(3, 'the limits of a key');--> statement-breakpoint

CREATE TRIGGER "lease_sessions_need_format_4" BEFORE INSERT ON "lease_sessions" FOR EACH ROW
EXECUTE FUNCTION "shut_out_older_nodes"(4, 'leases');--> statement-breakpoint

CREATE TRIGGER "portal_sessions_need_format_4" BEFORE INSERT ON "portal_sessions" FOR EACH ROW
EXECUTE FUNCTION "shut_out_older_nodes"(4, 'the portal');--> statement-breakpoint

CREATE TRIGGER "webhooks_need_format_4" BEFORE INSERT OR UPDATE OF "events" ON "webhooks" FOR EACH ROW
WHEN ('key.renamed' = ANY (new.events))
EXECUTE FUNCTION "shut_out_older_nodes"(4, 'the event key.renamed');--> statement-breakpoint

CREATE TRIGGER "webhooks_need_format_5" BEFORE INSERT OR UPDATE OF "format" ON "webhooks" FOR EACH ROW
WHEN (new.format <> 'standard')
EXECUTE FUNCTION "shut_out_older_nodes"(5, 'Slack''s format');--> statement-breakpoint

CREATE TRIGGER "teams_need_format_5" BEFORE UPDATE OF "require_second_factor" ON "teams" FOR EACH ROW
WHEN (new.require_second_factor)
EXECUTE FUNCTION "shut_out_older_nodes"(5, 'how to require a second factor');
