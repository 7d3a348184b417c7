CREATE TABLE "recovery_codes" (
	"user_id" uuid NOT NULL,
	"hash" "bytea" NOT NULL,
	CONSTRAINT "recovery_codes_user_id_hash_pk" PRIMARY KEY("user_id","hash")
);
--> statement-breakpoint
ALTER TABLE "teams" DROP CONSTRAINT "teams_created_by_users_id_fk";
--> statement-breakpoint
ALTER TABLE "account_tokens" ADD COLUMN "method" text;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "method" text;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "second_factor" text;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "ip" text;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "user_agent" text;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "last_seen_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "enrolment_secret" text;--> statement-breakpoint
ALTER TABLE "sessions" ADD COLUMN "enrolment_expires_at" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "second_factor_secret" text;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "second_factor_step" bigint;--> statement-breakpoint
ALTER TABLE "users" ADD COLUMN "operators_heir" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "teams" ADD COLUMN "require_second_factor" boolean DEFAULT false NOT NULL;--> statement-breakpoint
ALTER TABLE "recovery_codes" ADD CONSTRAINT "recovery_codes_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint

-- Nodes older than 0.5.0 ask for no code, and leave a session's method out.
CREATE FUNCTION "refuse_session_without_code"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	IF EXISTS (SELECT FROM "users" WHERE "id" = new.user_id AND "second_factor_secret" IS NOT NULL) THEN
		RAISE EXCEPTION 'This account has a second factor, which this node is too old to ask for. Upgrade the node.';
	END IF;
	RETURN new;
END $$;--> statement-breakpoint

CREATE TRIGGER "sessions_need_code" BEFORE INSERT ON "sessions" FOR EACH ROW WHEN (new.method IS NULL)
EXECUTE FUNCTION "refuse_session_without_code"();
