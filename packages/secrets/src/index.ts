export { type SecretAttempt, SecretNotFoundError, SecretProviderError } from './errors.ts'
export { kebabCase, upperSnakeCase } from './names.ts'
export { type AwsSecretsManagerClient, awsSecretsManagerProvider } from './providers/aws.ts'
export { type AzureKeyVaultClient, azureKeyVaultProvider } from './providers/azure.ts'
export { dotenvProvider } from './providers/dotenv.ts'
export { type EnvProviderOptions, envProvider } from './providers/env.ts'
export { type FileProviderOptions, fileProvider } from './providers/file.ts'
export { type MemoryProvider, memoryProvider } from './providers/memory.ts'
export { type VaultProviderOptions, vaultProvider } from './providers/vault.ts'
export { createSecretStore } from './store.ts'
export type {
  LookupOptions,
  ProviderOptions,
  ProviderValue,
  ReadContext,
  SecretLogger,
  SecretProvider,
  SecretProviderFactory,
  SecretStore,
  SecretStoreOptions,
} from './types.ts'
