CREATE TABLE "unit_fills" (
	"env_id" uuid PRIMARY KEY NOT NULL,
	"reached" timestamp (3) with time zone
);
--> statement-breakpoint
ALTER TABLE "usage_journal" ALTER COLUMN "units" SET DEFAULT '{}';--> statement-breakpoint
ALTER TABLE "endpoint_totals" ADD COLUMN "units" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "endpoint_totals" ADD COLUMN "costed" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "key_totals" ADD COLUMN "units" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "key_totals" ADD COLUMN "costed" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "key_usage" ADD COLUMN "units" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "key_usage" ADD COLUMN "costed" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "key_usage" ADD COLUMN "overage" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "traffic_usage" ADD COLUMN "units" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "traffic_usage" ADD COLUMN "costed" bigint DEFAULT 0 NOT NULL;--> statement-breakpoint
ALTER TABLE "unit_fills" ADD CONSTRAINT "unit_fills_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "usage_journal" ALTER "units" SET STORAGE EXTERNAL, ALTER "overages" SET STORAGE EXTERNAL;--> statement-breakpoint

-- The job "fill-units" reads the units of earlier hours from the log.
INSERT INTO "unit_fills" ("env_id") SELECT "id" FROM "environments";--> statement-breakpoint

-- Nodes of 0.1.0 and 0.2.0 may still be running. They know nothing of units, and these triggers see that none is lost.

-- Their rollup would drop the units, so it finds nothing to take. The rows of a deleted environment may go.
CREATE FUNCTION "keep_journal_row"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	RETURN CASE WHEN NOT EXISTS (SELECT FROM "environments" WHERE "id" = old.env_id) THEN old END;
END $$;--> statement-breakpoint

CREATE TRIGGER "usage_journal_kept" BEFORE DELETE ON "usage_journal" FOR EACH ROW
WHEN (current_setting('apikee.knows_units', true) IS DISTINCT FROM 'on')
EXECUTE FUNCTION "keep_journal_row"();--> statement-breakpoint

-- A refund by 0.2.0 deletes its entries before it writes to the journal, so their costs are remembered until the
-- transaction ends. By itself this changes no usage. A refund has far fewer entries than the limit.
CREATE FUNCTION "remember_deleted_costs"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	PERFORM set_config('apikee.deleted_costs', json_agg(entry)::text, true) FROM (
		SELECT "at", "client_id", "key_id", "method_path", "cost", "overage"
		FROM deleted WHERE "charged_at" IS NOT NULL LIMIT 10000) AS entry
	HAVING count(*) > 0;
	RETURN NULL;
END $$;--> statement-breakpoint

CREATE TRIGGER "request_logs_deleted" AFTER DELETE ON "request_logs" REFERENCING OLD TABLE AS deleted
FOR EACH STATEMENT EXECUTE FUNCTION "remember_deleted_costs"();--> statement-breakpoint

-- Gives a journal row without units a second one that holds them. The journal has no ids, but a row's entries are
-- those that its own statement wrote (xmin and cmin), or for a refund its own transaction.
CREATE FUNCTION "add_journal_units"() RETURNS trigger LANGUAGE plpgsql SET enable_seqscan = off SET jit = off AS $$
BEGIN
	INSERT INTO "usage_journal" ("env_id", "weight", "size", "ats", "client_ids", "key_ids", "method_paths", "units", "overages")
	SELECT new.env_id, 0, count(*), array_agg((extract(epoch FROM "at") * 1000)::bigint),
		array_agg("client_id"), array_agg("key_id"), array_agg("method_path"), array_agg(new.weight * "cost"::bigint),
		array_agg(CASE WHEN "overage" > 0 THEN new.weight * least("overage", "cost") END)
	FROM (
		SELECT entry.*
		FROM (SELECT xmin, cmin FROM "usage_journal" WHERE "env_id" = new.env_id AND "id" = new.id) AS journal,
			(SELECT DISTINCT timestamptz 'epoch' + unnest(new.ats) * interval '1 ms' AS moment) AS moments,
			LATERAL (
				SELECT "at", "client_id", "key_id", "method_path", "cost", "overage" FROM "request_logs" AS log
				WHERE "env_id" = new.env_id AND "at" = moment AND log.xmin = journal.xmin
					AND (new.weight = -1 OR (log.cmin = journal.cmin AND "reason" IS NULL))
				OFFSET 0) AS entry
		UNION ALL
		SELECT * FROM json_to_recordset(nullif(current_setting('apikee.deleted_costs', true), '')::json)
			AS deleted ("at" timestamptz, "client_id" uuid, "key_id" text, "method_path" text, "cost" int, "overage" bigint)
		WHERE new.weight = -1
	) AS entries
	HAVING count(*) > 0;
	RETURN NULL;
END $$;--> statement-breakpoint

-- A row of weight -1 that has reasons takes back a refusal, which cost nothing.
CREATE TRIGGER "usage_journal_without_units" AFTER INSERT ON "usage_journal" FOR EACH ROW
WHEN (new.units = '{}' AND new.ats IS NOT NULL AND (new.weight = 1 OR new.reasons IS NULL))
EXECUTE FUNCTION "add_journal_units"();
