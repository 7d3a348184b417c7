CREATE TABLE "changes" (
	"env_id" uuid NOT NULL,
	"position" bigint DEFAULT 0 NOT NULL,
	"id" bigserial NOT NULL,
	"mark" uuid,
	"kind" text NOT NULL,
	"subject" text NOT NULL,
	"at" timestamp (3) with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "changes_env_id_position_id_pk" PRIMARY KEY("env_id","position","id")
);
--> statement-breakpoint
CREATE TABLE "quota_marks" (
	"env_id" uuid NOT NULL,
	"until" bigint NOT NULL,
	"subject_id" uuid NOT NULL,
	"mark" text collate "C" NOT NULL,
	CONSTRAINT "quota_marks_env_id_until_subject_id_mark_pk" PRIMARY KEY("env_id","until","subject_id","mark")
);
--> statement-breakpoint
CREATE TABLE "refusal_tallies" (
	"env_id" uuid NOT NULL,
	"hour" bigint NOT NULL,
	"key_id" text collate "C" NOT NULL,
	"reason" text collate "C" NOT NULL,
	"count" bigint NOT NULL,
	CONSTRAINT "refusal_tallies_pk" PRIMARY KEY("env_id","hour","key_id","reason")
);
--> statement-breakpoint
CREATE TABLE "unlogged_refusals" (
	"env_id" uuid NOT NULL,
	"second" bigint NOT NULL,
	"reason" text collate "C" NOT NULL,
	"ids" uuid[] NOT NULL,
	"keep_until" bigint NOT NULL,
	"ordinal" bigserial NOT NULL,
	CONSTRAINT "unlogged_refusals_env_id_second_ordinal_pk" PRIMARY KEY("env_id","second","ordinal")
);
--> statement-breakpoint
CREATE INDEX "clients_refusable" ON "clients" USING btree ("env_id","tenant") WHERE status <> 'active' or deleted_at is not null;--> statement-breakpoint
CREATE INDEX "keys_refusable" ON "keys" USING btree ("env_id","hash") WHERE revoked_at is not null or not enabled or blocked_until is not null or (expires_at is not null and updated_at <> created_at);