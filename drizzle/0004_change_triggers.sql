-- Fills "changes". Triggers see every writer, a node of an earlier release included.

CREATE FUNCTION "note_key_change"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	INSERT INTO "changes" ("env_id", "kind", "subject") VALUES (new.env_id, 'key', new.id);
	RETURN NULL;
END $$;--> statement-breakpoint

CREATE TRIGGER "keys_added" AFTER INSERT ON "keys" FOR EACH ROW
WHEN (new.revoked_at IS NOT NULL OR NOT new.enabled OR new.blocked_until IS NOT NULL)
EXECUTE FUNCTION "note_key_change"();--> statement-breakpoint

CREATE TRIGGER "keys_changed" AFTER UPDATE ON "keys" FOR EACH ROW
WHEN ((old.revoked_at, old.enabled, old.expires_at, old.blocked_until)
	IS DISTINCT FROM (new.revoked_at, new.enabled, new.expires_at, new.blocked_until))
EXECUTE FUNCTION "note_key_change"();--> statement-breakpoint

-- A new client that is active is news only if it lifts the refusal of a deleted one with its tenant.
CREATE FUNCTION "note_client_change"() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
	IF tg_op = 'UPDATE' OR new.status <> 'active' OR EXISTS (
		SELECT FROM "clients" WHERE "tenant" = new.tenant AND "env_id" = new.env_id AND "deleted_at" IS NOT NULL
	) THEN
		INSERT INTO "changes" ("env_id", "kind", "subject") VALUES (new.env_id, 'client', new.tenant);
	END IF;
	RETURN NULL;
END $$;--> statement-breakpoint

CREATE TRIGGER "clients_added" AFTER INSERT ON "clients" FOR EACH ROW
EXECUTE FUNCTION "note_client_change"();--> statement-breakpoint

CREATE TRIGGER "clients_changed" AFTER UPDATE ON "clients" FOR EACH ROW
WHEN ((old.status, old.deleted_at) IS DISTINCT FROM (new.status, new.deleted_at))
EXECUTE FUNCTION "note_client_change"();--> statement-breakpoint

-- These rows are rewritten all the time, or live for minutes.
ALTER TABLE "refusal_tallies" SET (fillfactor = 50);--> statement-breakpoint
ALTER TABLE "unlogged_refusals" SET (vacuum_truncate = false, toast.vacuum_truncate = false);
