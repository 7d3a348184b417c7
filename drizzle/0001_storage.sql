-- Storage settings that Drizzle's schema cannot express.

-- Rows that are rewritten all the time need room on their page, so that no index has to change.
ALTER TABLE "counters" SET (fillfactor = 50);--> statement-breakpoint
ALTER TABLE "key_totals" SET (fillfactor = 50);--> statement-breakpoint
ALTER TABLE "key_usage" SET (fillfactor = 70);--> statement-breakpoint
ALTER TABLE "traffic_usage" SET (fillfactor = 70);--> statement-breakpoint
ALTER TABLE "fraud_key_states" SET (fillfactor = 50);--> statement-breakpoint
ALTER TABLE "fraud_address_states" SET (fillfactor = 70);--> statement-breakpoint

-- Journal rows live for seconds: compressing them would cost more than it saves, and truncating the
-- emptied table would lock validation out.
ALTER TABLE "usage_journal"
	ALTER "ats" SET STORAGE EXTERNAL,
	ALTER "client_ids" SET STORAGE EXTERNAL,
	ALTER "key_ids" SET STORAGE EXTERNAL,
	ALTER "method_paths" SET STORAGE EXTERNAL,
	ALTER "reasons" SET STORAGE EXTERNAL,
	ALTER "ips" SET STORAGE EXTERNAL,
	ALTER "outcome_ids" SET STORAGE EXTERNAL,
	ALTER "outcome_ats" SET STORAGE EXTERNAL,
	ALTER "outcome_statuses" SET STORAGE EXTERNAL,
	ALTER "outcome_durations" SET STORAGE EXTERNAL,
	SET (toast_tuple_target = 8160, vacuum_truncate = false, toast.vacuum_truncate = false);--> statement-breakpoint

-- Searching clients by part of a name. Where the extension is not allowed, search still works, by scanning.
DO $$
BEGIN
	CREATE EXTENSION IF NOT EXISTS pg_trgm;
	CREATE INDEX "clients_search" ON "clients" USING gin ("name" gin_trgm_ops, "tenant" gin_trgm_ops);
EXCEPTION WHEN insufficient_privilege OR undefined_file OR undefined_object OR feature_not_supported THEN
	NULL;
END $$;
