CREATE TABLE "former_plans" (
	"client_id" uuid NOT NULL,
	"env_id" uuid NOT NULL,
	"ordinal" bigserial NOT NULL,
	"until" timestamp (3) with time zone NOT NULL,
	"template_id" uuid,
	"template_name" text,
	CONSTRAINT "former_plans_client_id_env_id_ordinal_pk" PRIMARY KEY("client_id","env_id","ordinal")
);
--> statement-breakpoint
ALTER TABLE "former_plans" ADD CONSTRAINT "former_plans_client" FOREIGN KEY ("client_id","env_id") REFERENCES "public"."clients"("id","env_id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint

-- A trigger sees every writer, a node of an earlier release included.
CREATE FUNCTION "note_former_plan"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	INSERT INTO "former_plans" ("client_id", "env_id", "until", "template_id", "template_name")
	VALUES (old.id, old.env_id, new.updated_at, old.template_id,
		(SELECT "name" FROM "templates" WHERE "id" = old.template_id AND "env_id" = old.env_id));
	RETURN NULL;
END $$;--> statement-breakpoint

CREATE TRIGGER "clients_plan_changed" AFTER UPDATE OF "template_id" ON "clients" FOR EACH ROW
WHEN (old.template_id IS DISTINCT FROM new.template_id)
EXECUTE FUNCTION "note_former_plan"();
