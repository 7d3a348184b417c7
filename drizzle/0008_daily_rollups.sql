CREATE TABLE "client_days" (
	"client_id" uuid NOT NULL,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"env_id" uuid NOT NULL,
	"total" bigint NOT NULL,
	"refused" bigint NOT NULL,
	"failed" bigint NOT NULL,
	"timed" bigint NOT NULL,
	"duration_sum" bigint NOT NULL,
	"units" bigint DEFAULT 0 NOT NULL,
	"costed" bigint DEFAULT 0 NOT NULL,
	"latencies" bigint[] NOT NULL,
	"overage" bigint NOT NULL,
	CONSTRAINT "client_days_client_id_starts_at_env_id_pk" PRIMARY KEY("client_id","starts_at","env_id")
);
--> statement-breakpoint
CREATE TABLE "sealed_days" (
	"env_id" uuid NOT NULL,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"ends_at" timestamp (3) with time zone NOT NULL,
	"time_zone" text NOT NULL,
	"sealed_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "sealed_days_env_id_starts_at_pk" PRIMARY KEY("env_id","starts_at")
);
--> statement-breakpoint
CREATE TABLE "unsealed_hours" (
	"env_id" uuid NOT NULL,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"changes" bigint DEFAULT 1 NOT NULL,
	CONSTRAINT "unsealed_hours_env_id_starts_at_pk" PRIMARY KEY("env_id","starts_at")
);
--> statement-breakpoint
CREATE INDEX "client_days_busiest" ON "client_days" USING btree ("env_id","starts_at","total","client_id");--> statement-breakpoint

-- The job "seal-days" fills the daily rows. Whichever release changes an hourly row, these triggers note its hour,
-- and its day is read from the hours until it is sealed again. They run once a statement, not once a row.
CREATE FUNCTION "unseal_hours"() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
	hours refcursor;
	hour record;
BEGIN
	IF TG_TABLE_NAME = 'traffic_usage' THEN
		OPEN hours FOR SELECT DISTINCT "env_id", "starts_at" FROM changed WHERE "grain" = 'hour';
	ELSE
		OPEN hours FOR SELECT DISTINCT "env_id", "starts_at" FROM changed;
	END IF;
	LOOP
		FETCH hours INTO hour;
		EXIT WHEN NOT FOUND;
		-- The purge of a deleted environment must leave nothing behind.
		INSERT INTO "unsealed_hours" AS noted ("env_id", "starts_at")
		SELECT "id", hour.starts_at FROM "environments" WHERE "id" = hour.env_id
		ON CONFLICT ("env_id", "starts_at") DO UPDATE SET "changes" = noted."changes" + 1;
	END LOOP;
	CLOSE hours;
	RETURN NULL;
END $$;--> statement-breakpoint

CREATE TRIGGER "traffic_usage_inserted" AFTER INSERT ON "traffic_usage" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION "unseal_hours"();--> statement-breakpoint

CREATE TRIGGER "traffic_usage_updated" AFTER UPDATE ON "traffic_usage" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION "unseal_hours"();--> statement-breakpoint

CREATE TRIGGER "traffic_usage_deleted" AFTER DELETE ON "traffic_usage" REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION "unseal_hours"();--> statement-breakpoint

CREATE TRIGGER "key_usage_inserted" AFTER INSERT ON "key_usage" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION "unseal_hours"();--> statement-breakpoint

CREATE TRIGGER "key_usage_updated" AFTER UPDATE ON "key_usage" REFERENCING NEW TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION "unseal_hours"();--> statement-breakpoint

CREATE TRIGGER "key_usage_deleted" AFTER DELETE ON "key_usage" REFERENCING OLD TABLE AS changed
FOR EACH STATEMENT EXECUTE FUNCTION "unseal_hours"();
