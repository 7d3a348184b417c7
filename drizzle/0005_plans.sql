-- Every batch of checks reads this table first. Once it is held, none can hold one of the tables below while it
-- waits for another, so an older node that is still serving cannot deadlock with this migration.
LOCK TABLE "environments" IN ACCESS EXCLUSIVE MODE;--> statement-breakpoint
CREATE TABLE "credit_accounts" (
	"client_id" uuid NOT NULL,
	"env_id" uuid NOT NULL,
	"booked_balance" bigint NOT NULL,
	"booked_at" bigint NOT NULL,
	"due_at" bigint NOT NULL,
	"monthly_credits" bigint,
	"cycle_ends" bigint NOT NULL,
	"low_at" bigint,
	"is_exhausted" boolean NOT NULL,
	CONSTRAINT "credit_accounts_client_id_env_id_pk" PRIMARY KEY("client_id","env_id")
);
--> statement-breakpoint
CREATE TABLE "credit_grants" (
	"client_id" uuid NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"env_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"amount" bigint NOT NULL,
	"remaining" bigint NOT NULL,
	"expires_at" timestamp (3) with time zone,
	"note" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"ordinal" bigserial NOT NULL,
	CONSTRAINT "credit_grants_client_id_id_env_id_pk" PRIMARY KEY("client_id","id","env_id")
);
--> statement-breakpoint
CREATE TABLE "credit_ledger" (
	"client_id" uuid NOT NULL,
	"ordinal" bigserial NOT NULL,
	"env_id" uuid NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"kind" text NOT NULL,
	"amount" bigint NOT NULL,
	"balance" bigint NOT NULL,
	"grant_id" uuid,
	"idempotency_key" text,
	"note" text,
	CONSTRAINT "credit_ledger_client_id_ordinal_env_id_pk" PRIMARY KEY("client_id","ordinal","env_id")
);
--> statement-breakpoint
ALTER TABLE "clients" ADD COLUMN "limits" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "clients" ADD COLUMN "cycle_start" timestamp (3) with time zone;--> statement-breakpoint
ALTER TABLE "clients" ADD COLUMN "prepaid" boolean;--> statement-breakpoint
ALTER TABLE "keys" ADD COLUMN "limits" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "keys" ADD COLUMN "counter_id" uuid;--> statement-breakpoint
ALTER TABLE "counters" ADD COLUMN "named" jsonb;--> statement-breakpoint
ALTER TABLE "counters" ADD COLUMN "credit_balance" bigint;--> statement-breakpoint
ALTER TABLE "request_logs" ADD COLUMN "estimate" integer;--> statement-breakpoint
ALTER TABLE "request_logs" ADD COLUMN "charged_to" text[];--> statement-breakpoint
ALTER TABLE "request_logs" ADD COLUMN "overage" bigint;--> statement-breakpoint
ALTER TABLE "request_logs" ADD COLUMN "quota" jsonb;--> statement-breakpoint
ALTER TABLE "templates" ADD COLUMN "limits" jsonb DEFAULT '[]'::jsonb NOT NULL;--> statement-breakpoint
ALTER TABLE "templates" ADD COLUMN "monthly_credits" bigint;--> statement-breakpoint
ALTER TABLE "usage_journal" ADD COLUMN "units" bigint[];--> statement-breakpoint
ALTER TABLE "usage_journal" ADD COLUMN "overages" bigint[];--> statement-breakpoint
CREATE UNIQUE INDEX "credit_ledger_once" ON "credit_ledger" USING btree ("client_id","idempotency_key") WHERE idempotency_key is not null;