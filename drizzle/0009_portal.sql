CREATE TABLE "portal_brandings" (
	"env_id" uuid PRIMARY KEY NOT NULL,
	"name" text,
	"logo" text,
	"color" text,
	"docs_url" text
);
--> statement-breakpoint
CREATE TABLE "portal_sessions" (
	"id" uuid PRIMARY KEY DEFAULT gen_random_uuid() NOT NULL,
	"env_id" uuid NOT NULL,
	"client_id" uuid NOT NULL,
	"hash" "bytea" NOT NULL,
	"maker_id" uuid,
	"preview" boolean NOT NULL,
	"manage_keys" boolean NOT NULL,
	"scopes" text[],
	"scopes_named" boolean NOT NULL,
	"max_keys" integer NOT NULL,
	"return_url" text,
	"opened_at" timestamp (3) with time zone,
	"expires_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "portal_sessions_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
ALTER TABLE "portal_brandings" ADD CONSTRAINT "portal_brandings_env_id_environments_id_fk" FOREIGN KEY ("env_id") REFERENCES "public"."environments"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "portal_sessions" ADD CONSTRAINT "portal_sessions_client" FOREIGN KEY ("client_id","env_id") REFERENCES "public"."clients"("id","env_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "portal_sessions_client_id_index" ON "portal_sessions" USING btree ("client_id");