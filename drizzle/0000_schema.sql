CREATE TABLE "account_tokens" (
	"hash" "bytea" PRIMARY KEY NOT NULL,
	"purpose" text NOT NULL,
	"user_id" uuid,
	"expires_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "known_addresses" (
	"user_id" uuid NOT NULL,
	"hash" "bytea" NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "known_addresses_user_id_hash_pk" PRIMARY KEY("user_id","hash")
);
--> statement-breakpoint
CREATE TABLE "sessions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"user_id" uuid NOT NULL,
	"hash" "bytea" NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "sessions_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"email" text NOT NULL,
	"name" text NOT NULL,
	"password_hash" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
--> statement-breakpoint
CREATE TABLE "audit_entries" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"actor_kind" text NOT NULL,
	"actor_id" text,
	"actor_label" text NOT NULL,
	"action" text NOT NULL,
	"target" text NOT NULL,
	"details" jsonb
);
--> statement-breakpoint
CREATE TABLE "block_lists" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"env_id" uuid NOT NULL,
	"name" text NOT NULL,
	"mode" text NOT NULL,
	"entries" integer NOT NULL,
	"version" uuid NOT NULL,
	"ranges" "bytea" NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "block_lists_name" UNIQUE("env_id","name")
);
--> statement-breakpoint
CREATE TABLE "channel_nonces" (
	"sent_at" bigint NOT NULL,
	"nonce" text collate "C" NOT NULL,
	"keep_until" bigint NOT NULL,
	CONSTRAINT "channel_nonces_sent_at_nonce_pk" PRIMARY KEY("sent_at","nonce")
);
--> statement-breakpoint
CREATE TABLE "clients" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"env_id" uuid NOT NULL,
	"tenant" text NOT NULL,
	"name" text NOT NULL,
	"type" text NOT NULL,
	"status" text DEFAULT 'active' NOT NULL,
	"template_id" uuid,
	"source" jsonb,
	"ip_whitelist" text[] DEFAULT '{}' NOT NULL,
	"ip_ranges" "cidr"[],
	"metadata" jsonb,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"deleted_at" timestamp (3) with time zone,
	CONSTRAINT "clients_id_env_id_pk" PRIMARY KEY("id","env_id")
);
--> statement-breakpoint
CREATE TABLE "credentials" (
	"id" uuid PRIMARY KEY NOT NULL,
	"team_id" uuid NOT NULL,
	"env_id" uuid,
	"name" text NOT NULL,
	"hash" "bytea" NOT NULL,
	"key_prefix" text NOT NULL,
	"key_suffix" text NOT NULL,
	"scopes" text[] NOT NULL,
	"created_by" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"last_used_at" timestamp (3) with time zone,
	"revoked_at" timestamp (3) with time zone,
	CONSTRAINT "credentials_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "endpoints" (
	"env_id" uuid NOT NULL,
	"method_path" text collate "C" NOT NULL,
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"method" text NOT NULL,
	"path" text NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"request" jsonb,
	"response" jsonb,
	"metadata" jsonb,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "endpoints_env_id_method_path_pk" PRIMARY KEY("env_id","method_path")
);
--> statement-breakpoint
CREATE TABLE "environments" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"project_id" uuid NOT NULL,
	"type" text NOT NULL,
	"project_env" text NOT NULL,
	"url" text,
	"version" text,
	"status" text,
	"metadata" jsonb,
	"time_zone" text DEFAULT 'UTC' NOT NULL,
	"rate_limit_minute" bigint,
	"rate_limit_hour" bigint,
	"rate_limit_day" bigint,
	"rate_limit_week" bigint,
	"rate_limit_month" bigint,
	"default_template_id" uuid,
	"secrets_version" integer DEFAULT 1 NOT NULL,
	"revision" integer DEFAULT 1 NOT NULL,
	"client_count" bigint DEFAULT 0 NOT NULL,
	"key_count" bigint DEFAULT 0 NOT NULL,
	"ordinal" bigserial NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "environments_project_env" UNIQUE("team_id","project_env")
);
--> statement-breakpoint
CREATE TABLE "events" (
	"id" bigserial NOT NULL,
	"env_id" uuid NOT NULL,
	"type" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"data" jsonb NOT NULL,
	CONSTRAINT "events_id_env_id_pk" PRIMARY KEY("id","env_id")
);
--> statement-breakpoint
CREATE TABLE "fraud_address_states" (
	"env_id" uuid NOT NULL,
	"subject" text collate "C" NOT NULL,
	"state" json NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "fraud_address_states_env_id_subject_pk" PRIMARY KEY("env_id","subject")
);
--> statement-breakpoint
CREATE TABLE "fraud_alerts" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"env_id" uuid NOT NULL,
	"rule" text NOT NULL,
	"subject" text collate "C" NOT NULL,
	"status" text DEFAULT 'open' NOT NULL,
	"observed" bigint NOT NULL,
	"evidence" text NOT NULL,
	"addresses" text[] NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"last_seen_at" timestamp (3) with time zone NOT NULL,
	"closed_at" timestamp (3) with time zone,
	"muted_until" timestamp (3) with time zone
);
--> statement-breakpoint
CREATE TABLE "fraud_blocks" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"env_id" uuid NOT NULL,
	"kind" text NOT NULL,
	"subject" text collate "C" NOT NULL,
	"rule" text,
	"note" text,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "fraud_blocks_subject" UNIQUE("env_id","kind","subject")
);
--> statement-breakpoint
CREATE TABLE "fraud_key_states" (
	"env_id" uuid NOT NULL,
	"subject" text collate "C" NOT NULL,
	"state" json NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "fraud_key_states_env_id_subject_pk" PRIMARY KEY("env_id","subject")
);
--> statement-breakpoint
CREATE TABLE "fraud_settings" (
	"env_id" uuid PRIMARY KEY NOT NULL,
	"rules" jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "invitations" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"email" text NOT NULL,
	"role" text NOT NULL,
	"hash" "bytea" NOT NULL,
	"inviter_id" uuid,
	"invited_by" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "invitations_hash_unique" UNIQUE("hash"),
	CONSTRAINT "invitations_email" UNIQUE("team_id","email")
);
--> statement-breakpoint
CREATE TABLE "job_runs" (
	"name" text PRIMARY KEY NOT NULL,
	"due_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "keys" (
	"hash" "bytea" NOT NULL,
	"env_id" uuid NOT NULL,
	"id" text collate "C" NOT NULL,
	"client_id" uuid NOT NULL,
	"name" text,
	"key_prefix" text NOT NULL,
	"key_suffix" text NOT NULL,
	"scopes" text[] NOT NULL,
	"environment" text NOT NULL,
	"origin" text NOT NULL,
	"signing_secret_id" uuid,
	"enabled" boolean DEFAULT true NOT NULL,
	"not_before" timestamp (3) with time zone,
	"expires_at" timestamp (3) with time zone,
	"metadata" jsonb,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	"revoked_at" timestamp (3) with time zone,
	"blocked_until" timestamp (3) with time zone,
	"replaced_by" text collate "C",
	"ordinal" bigserial NOT NULL,
	CONSTRAINT "keys_hash_env_id_pk" PRIMARY KEY("hash","env_id"),
	CONSTRAINT "keys_id" UNIQUE("id","env_id")
);
--> statement-breakpoint
CREATE TABLE "retired_keys" (
	"hash" "bytea" NOT NULL,
	"team_id" uuid NOT NULL,
	CONSTRAINT "retired_keys_hash_team_id_pk" PRIMARY KEY("hash","team_id")
);
--> statement-breakpoint
CREATE TABLE "counters" (
	"subject_id" uuid NOT NULL,
	"env_id" uuid NOT NULL,
	"minute_used" bigint NOT NULL,
	"minute_resets_at" bigint NOT NULL,
	"hour_used" bigint NOT NULL,
	"hour_resets_at" bigint NOT NULL,
	"day_used" bigint NOT NULL,
	"day_resets_at" bigint NOT NULL,
	"week_used" bigint NOT NULL,
	"week_resets_at" bigint NOT NULL,
	"month_used" bigint NOT NULL,
	"month_resets_at" bigint NOT NULL,
	CONSTRAINT "counters_subject_id_env_id_pk" PRIMARY KEY("subject_id","env_id")
);
--> statement-breakpoint
CREATE TABLE "near_limits" (
	"env_id" uuid NOT NULL,
	"until" bigint NOT NULL,
	"client_id" uuid NOT NULL,
	CONSTRAINT "near_limits_env_id_until_client_id_pk" PRIMARY KEY("env_id","until","client_id")
);
--> statement-breakpoint
CREATE TABLE "request_logs" (
	"env_id" uuid NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"id" uuid NOT NULL,
	"charged_at" bigint,
	"cost" integer NOT NULL,
	"failed" boolean NOT NULL,
	"degraded" boolean NOT NULL,
	"client_id" uuid,
	"key_id" text collate "C",
	"method_path" text collate "C" NOT NULL,
	"reason" text collate "C",
	"path" text,
	"ip" "inet",
	"user_agent" text,
	"payload" jsonb,
	CONSTRAINT "request_logs_env_id_at_id_pk" PRIMARY KEY("env_id","at","id")
) PARTITION BY RANGE ("at");
--> statement-breakpoint
CREATE TABLE "request_outcomes" (
	"env_id" uuid NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"id" uuid NOT NULL,
	"duration_ms" integer NOT NULL,
	"status" smallint NOT NULL,
	CONSTRAINT "request_outcomes_env_id_at_id_pk" PRIMARY KEY("env_id","at","id")
) PARTITION BY RANGE ("at");
--> statement-breakpoint
CREATE TABLE "members" (
	"team_id" uuid NOT NULL,
	"user_id" uuid NOT NULL,
	"role" text NOT NULL,
	"position" bigserial NOT NULL,
	"joined_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "members_team_id_user_id_pk" PRIMARY KEY("team_id","user_id")
);
--> statement-breakpoint
CREATE TABLE "data_keys" (
	"id" integer PRIMARY KEY NOT NULL,
	"wrapped" text NOT NULL
);
--> statement-breakpoint
CREATE TABLE "projects" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"team_id" uuid NOT NULL,
	"slug" text NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"metadata" jsonb,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "projects_slug" UNIQUE("team_id","slug")
);
--> statement-breakpoint
CREATE TABLE "signing_secrets" (
	"id" uuid PRIMARY KEY NOT NULL,
	"env_id" uuid NOT NULL,
	"version" integer NOT NULL,
	"encrypted" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "signing_secrets_version" UNIQUE("env_id","version")
);
--> statement-breakpoint
CREATE TABLE "withdrawn_secrets" (
	"id" uuid NOT NULL,
	"env_id" uuid NOT NULL,
	"encrypted" text NOT NULL,
	CONSTRAINT "withdrawn_secrets_env_id_id_pk" PRIMARY KEY("env_id","id")
);
--> statement-breakpoint
CREATE TABLE "teams" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"name" text NOT NULL,
	"created_by" uuid,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "templates" (
	"id" uuid DEFAULT gen_random_uuid() NOT NULL,
	"env_id" uuid NOT NULL,
	"name" text NOT NULL,
	"description" text,
	"max_clients" bigint,
	"rate_limit_minute" bigint,
	"rate_limit_hour" bigint,
	"rate_limit_day" bigint,
	"rate_limit_week" bigint,
	"rate_limit_month" bigint,
	"metadata" jsonb,
	"client_count" bigint DEFAULT 0 NOT NULL,
	"ordinal" bigserial NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "templates_id_env_id_pk" PRIMARY KEY("id","env_id")
);
--> statement-breakpoint
CREATE TABLE "throttles" (
	"hash" "bytea" PRIMARY KEY NOT NULL,
	"attempts" integer NOT NULL,
	"resets_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "endpoint_totals" (
	"env_id" uuid NOT NULL,
	"method_path" text collate "C" NOT NULL,
	"total" bigint NOT NULL,
	"refused" bigint NOT NULL,
	"failed" bigint NOT NULL,
	"timed" bigint NOT NULL,
	"duration_sum" bigint NOT NULL,
	CONSTRAINT "endpoint_totals_env_id_method_path_pk" PRIMARY KEY("env_id","method_path")
);
--> statement-breakpoint
CREATE TABLE "key_totals" (
	"client_id" uuid NOT NULL,
	"key_id" text collate "C" NOT NULL,
	"env_id" uuid NOT NULL,
	"total" bigint NOT NULL,
	"refused" bigint NOT NULL,
	"failed" bigint NOT NULL,
	"timed" bigint NOT NULL,
	"duration_sum" bigint NOT NULL,
	"last_used_at" timestamp (3) with time zone,
	CONSTRAINT "key_totals_client_id_key_id_env_id_pk" PRIMARY KEY("client_id","key_id","env_id")
);
--> statement-breakpoint
CREATE TABLE "key_usage" (
	"client_id" uuid NOT NULL,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"key_id" text collate "C" NOT NULL,
	"env_id" uuid NOT NULL,
	"total" bigint NOT NULL,
	"refused" bigint NOT NULL,
	"failed" bigint NOT NULL,
	"timed" bigint NOT NULL,
	"duration_sum" bigint NOT NULL,
	"latencies" bigint[] NOT NULL,
	"magnitude" smallint NOT NULL,
	CONSTRAINT "key_usage_pk" PRIMARY KEY("client_id","starts_at","key_id","env_id")
);
--> statement-breakpoint
CREATE TABLE "traffic_usage" (
	"env_id" uuid NOT NULL,
	"grain" text NOT NULL,
	"starts_at" timestamp (3) with time zone NOT NULL,
	"method_path" text collate "C" NOT NULL,
	"reason" text collate "C" NOT NULL,
	"total" bigint NOT NULL,
	"refused" bigint NOT NULL,
	"failed" bigint NOT NULL,
	"timed" bigint NOT NULL,
	"duration_sum" bigint NOT NULL,
	"latencies" bigint[] NOT NULL,
	CONSTRAINT "traffic_usage_pk" PRIMARY KEY("env_id","grain","starts_at","method_path","reason")
);
--> statement-breakpoint
CREATE TABLE "usage_journal" (
	"env_id" uuid NOT NULL,
	"id" bigserial NOT NULL,
	"weight" smallint DEFAULT 1 NOT NULL,
	"size" integer NOT NULL,
	"ats" bigint[],
	"client_ids" uuid[],
	"key_ids" text[],
	"method_paths" text[],
	"reasons" text[],
	"ips" "inet"[],
	"outcome_ids" uuid[],
	"outcome_ats" bigint[],
	"outcome_statuses" smallint[],
	"outcome_durations" integer[],
	"bad_key_ips" "inet"[],
	"bad_key_fingerprints" text[],
	CONSTRAINT "usage_journal_env_id_id_pk" PRIMARY KEY("env_id","id")
);
--> statement-breakpoint
CREATE TABLE "expiry_notices" (
	"env_id" uuid NOT NULL,
	"expires_at" timestamp (3) with time zone NOT NULL,
	"key_id" text collate "C" NOT NULL,
	CONSTRAINT "expiry_notices_env_id_expires_at_key_id_pk" PRIMARY KEY("env_id","expires_at","key_id")
);
--> statement-breakpoint
CREATE TABLE "webhook_deliveries" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"webhook_id" uuid NOT NULL,
	"type" text NOT NULL,
	"at" timestamp (3) with time zone NOT NULL,
	"data" jsonb NOT NULL,
	"status" text DEFAULT 'pending' NOT NULL,
	"due_at" timestamp (3) with time zone,
	"failures" integer DEFAULT 0 NOT NULL,
	"attempts" jsonb DEFAULT '[]'::jsonb NOT NULL
);
--> statement-breakpoint
CREATE TABLE "webhooks" (
	"id" uuid PRIMARY KEY NOT NULL,
	"env_id" uuid NOT NULL,
	"url" text NOT NULL,
	"description" text,
	"events" text[] NOT NULL,
	"enabled" boolean NOT NULL,
	"secret" text NOT NULL,
	"previous_secret" text,
	"previous_secret_expires_at" timestamp (3) with time zone,
	"failing_since" timestamp (3) with time zone,
	"created_at" timestamp (3) with time zone NOT NULL,
	"updated_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "account_tokens" ADD CONSTRAINT "account_tokens_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "known_addresses" ADD CONSTRAINT "known_addresses_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "audit_entries" ADD CONSTRAINT "audit_entries_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "block_lists" ADD CONSTRAINT "block_lists_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "clients" ADD CONSTRAINT "clients_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "clients" ADD CONSTRAINT "clients_template" FOREIGN KEY ("template_id","env_id") REFERENCES "public"."templates"("id","env_id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "credentials" ADD CONSTRAINT "credentials_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "endpoints" ADD CONSTRAINT "endpoints_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "environments" ADD CONSTRAINT "environments_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "environments" ADD CONSTRAINT "environments_project_id_projects_id_fk" FOREIGN KEY ("project_id") REFERENCES "public"."projects"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fraud_address_states" ADD CONSTRAINT "fraud_address_states_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fraud_alerts" ADD CONSTRAINT "fraud_alerts_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fraud_blocks" ADD CONSTRAINT "fraud_blocks_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fraud_key_states" ADD CONSTRAINT "fraud_key_states_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "fraud_settings" ADD CONSTRAINT "fraud_settings_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "invitations" ADD CONSTRAINT "invitations_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "keys" ADD CONSTRAINT "keys_client" FOREIGN KEY ("client_id","env_id") REFERENCES "public"."clients"("id","env_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "retired_keys" ADD CONSTRAINT "retired_keys_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "members" ADD CONSTRAINT "members_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "members" ADD CONSTRAINT "members_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "projects" ADD CONSTRAINT "projects_team_id_teams_id_fk" FOREIGN KEY ("team_id") REFERENCES "public"."teams"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "signing_secrets" ADD CONSTRAINT "signing_secrets_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "withdrawn_secrets" ADD CONSTRAINT "withdrawn_secrets_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "teams" ADD CONSTRAINT "teams_created_by_users_id_fk" FOREIGN KEY ("created_by") REFERENCES "public"."users"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "templates" ADD CONSTRAINT "templates_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "expiry_notices" ADD CONSTRAINT "expiry_notices_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhook_deliveries" ADD CONSTRAINT "webhook_deliveries_webhook_id_webhooks_id_fk" FOREIGN KEY ("webhook_id") REFERENCES "public"."webhooks"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "webhooks" ADD CONSTRAINT "webhooks_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "sessions_user_id_index" ON "sessions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "audit_entries_team_id_id_index" ON "audit_entries" USING btree ("team_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "clients_tenant" ON "clients" USING btree ("tenant","env_id") WHERE deleted_at is null;--> statement-breakpoint
CREATE INDEX "clients_deleted_tenant" ON "clients" USING btree ("tenant","env_id") WHERE deleted_at is not null;--> statement-breakpoint
CREATE INDEX "clients_newest" ON "clients" USING btree ("env_id","created_at","id");--> statement-breakpoint
CREATE INDEX "clients_by_template" ON "clients" USING btree ("template_id","created_at","id");--> statement-breakpoint
CREATE INDEX "credentials_team_id_index" ON "credentials" USING btree ("team_id");--> statement-breakpoint
CREATE INDEX "environments_project_id_index" ON "environments" USING btree ("project_id");--> statement-breakpoint
CREATE UNIQUE INDEX "fraud_alerts_open" ON "fraud_alerts" USING btree ("env_id","rule","subject") WHERE status = 'open';--> statement-breakpoint
CREATE INDEX "fraud_alerts_muted" ON "fraud_alerts" USING btree ("env_id","subject") WHERE muted_until is not null;--> statement-breakpoint
CREATE INDEX "fraud_alerts_newest" ON "fraud_alerts" USING btree ("env_id","created_at");--> statement-breakpoint
CREATE INDEX "keys_by_client" ON "keys" USING btree ("client_id","created_at","ordinal");--> statement-breakpoint
CREATE INDEX "keys_newest" ON "keys" USING btree ("env_id","created_at","ordinal");--> statement-breakpoint
CREATE INDEX "keys_revoked" ON "keys" USING btree ("env_id","created_at","ordinal") WHERE revoked_at is not null;--> statement-breakpoint
CREATE INDEX "keys_disabled" ON "keys" USING btree ("env_id") WHERE revoked_at is null and not enabled;--> statement-breakpoint
CREATE INDEX "keys_expiring" ON "keys" USING btree ("env_id","expires_at","ordinal") WHERE revoked_at is null and expires_at is not null;--> statement-breakpoint
CREATE INDEX "request_logs_by_client" ON "request_logs" USING btree ("client_id","at") WHERE client_id is not null;--> statement-breakpoint
CREATE INDEX "request_logs_by_endpoint" ON "request_logs" USING btree ("method_path","env_id","at");--> statement-breakpoint
CREATE INDEX "request_logs_by_reason" ON "request_logs" USING btree ("reason","env_id","at") WHERE reason is not null;--> statement-breakpoint
CREATE INDEX "request_logs_failed" ON "request_logs" USING btree ("env_id","at") WHERE failed;--> statement-breakpoint
CREATE INDEX "members_user_id_index" ON "members" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "templates_env_id_index" ON "templates" USING btree ("env_id");--> statement-breakpoint
CREATE INDEX "key_usage_busiest" ON "key_usage" USING btree ("env_id","starts_at","magnitude");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_newest" ON "webhook_deliveries" USING btree ("webhook_id","at","id");--> statement-breakpoint
CREATE INDEX "webhook_deliveries_due" ON "webhook_deliveries" USING btree ("webhook_id","due_at") WHERE due_at is not null;--> statement-breakpoint
CREATE INDEX "webhooks_env_id_index" ON "webhooks" USING btree ("env_id");