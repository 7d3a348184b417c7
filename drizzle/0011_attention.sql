CREATE TABLE "fail_opens" (
	"env_id" uuid NOT NULL,
	"minute" bigint NOT NULL,
	"count" bigint NOT NULL,
	"first_at" bigint NOT NULL,
	"last_at" bigint NOT NULL,
	CONSTRAINT "fail_opens_env_id_minute_pk" PRIMARY KEY("env_id","minute")
);
