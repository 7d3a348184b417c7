import 'reflect-metadata'
import {
  AllowAnonymous,
  Apikee,
  ApikeeClient,
  ApikeeModule,
  injectNestSwagger,
  KeyClaims,
} from '@apikee/client/nestjs'
import { Controller, Delete, Get, HttpCode, Module, Param } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { ApiParam, DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { announce } from '../announce.js'

@Controller()
class OrdersController {
  @Get('health')
  @AllowAnonymous()
  health(): object {
    return { ok: true }
  }

  @Get('orders/:id')
  @ApiParam({ name: 'id' })
  read(@Param('id') id: string, @KeyClaims('tenant') tenant: string): object {
    return { id, tenant }
  }

  @Delete('orders/:id')
  @ApiParam({ name: 'id' })
  @Apikee({ scopes: ['admin'] })
  @HttpCode(204)
  remove(): void {}
}

@Module({ imports: [ApikeeModule.forRoot()], controllers: [OrdersController] })
class AppModule {}

const app = await NestFactory.create(AppModule, { logger: ['error', 'warn'] })
const config = new DocumentBuilder().setTitle('Orders').build()
const document = injectNestSwagger(app, () => SwaggerModule.createDocument(app, config))
SwaggerModule.setup('docs', app, document)

app.enableShutdownHooks()
await app.listen(process.env.PORT ?? 4000, '127.0.0.1')
await announce(app.get(ApikeeClient), app.getHttpServer(), '/orders/1')
