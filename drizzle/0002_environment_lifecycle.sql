CREATE TABLE "former_names" (
	"env_id" uuid NOT NULL,
	"project_env" text NOT NULL,
	"renamed_at" timestamp (3) with time zone NOT NULL,
	"taken_at" timestamp (3) with time zone,
	"last_used_at" timestamp (3) with time zone,
	CONSTRAINT "former_names_env_id_project_env_pk" PRIMARY KEY("env_id","project_env")
);
--> statement-breakpoint
CREATE TABLE "pending_purges" (
	"id" uuid PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "tombstones" (
	"hash" "bytea" PRIMARY KEY NOT NULL,
	"secrets_version" integer
);
--> statement-breakpoint
ALTER TABLE "retired_keys" ADD COLUMN "open_up_to" bigint;--> statement-breakpoint
ALTER TABLE "signing_secrets" ADD COLUMN "adopts" boolean DEFAULT true NOT NULL;--> statement-breakpoint
ALTER TABLE "former_names" ADD CONSTRAINT "former_names_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;