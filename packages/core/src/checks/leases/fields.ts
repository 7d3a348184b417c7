import { z } from 'zod'

export const grantId = z.int().min(0).meta({ description: 'Names a grant. The app chooses it.' })
