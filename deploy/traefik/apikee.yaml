# Dynamic configuration, for the file provider of Traefik 3.1.3 or later.
http:
  routers:
    health:
      rule: Path(`/health`)
      priority: 30
      middlewares: [apikee-open]
      service: app
    reports:
      rule: PathRegexp(`(?i)^/reports(/|$)`)
      priority: 20
      middlewares: [cors, apikee-server-key, apikee-reports]
      service: app
    rest:
      rule: PathPrefix(`/`)
      priority: 10
      middlewares: [cors, apikee-server-key, apikee-rest]
      service: app

  middlewares:
    # Traefik answers preflights itself, so none reaches the app.
    cors:
      headers:
        accessControlAllowOriginList: [https://app.example.com]
        accessControlAllowMethods: [GET, POST, PUT, PATCH, DELETE]
        accessControlAllowHeaders: [Authorization, Content-Type, X-Api-Key]
        addVaryHeader: true

    # Traefik cannot add a header to the check alone. authResponseHeadersRegex takes this one off again.
    apikee-server-key:
      headers:
        customRequestHeaders:
          X-Apikee-Server-Key: YOUR_SERVER_KEY

    # One for each set of rules. The pattern first removes each request header that it matches, however it is
    # spelled, and then copies the platform's.
    apikee-reports:
      forwardAuth:
        address: http://127.0.0.1:3000/api/v1/forward-auth?project_env=shop-production&strict=true&allowPreflight=false&scopes=reports:read&cost=5&routes=/reports/*
        trustForwardHeader: false
        authRequestHeaders: [X-Apikee-Server-Key, X-Api-Key, Authorization, User-Agent]
        authResponseHeadersRegex: (?i)^x.apikee.
    apikee-rest:
      forwardAuth:
        address: http://127.0.0.1:3000/api/v1/forward-auth?project_env=shop-production&strict=true&allowPreflight=false&routes=/orders,/orders/:id
        trustForwardHeader: false
        authRequestHeaders: [X-Apikee-Server-Key, X-Api-Key, Authorization, User-Agent]
        authResponseHeadersRegex: (?i)^x.apikee.

    # An empty value removes the header.
    apikee-open:
      headers:
        customRequestHeaders:
          X-Apikee-Tenant: ""
          X-Apikee-Scopes: ""
          X-Apikee-Key-Id: ""
          X-Apikee-Client-Id: ""
          X-Apikee-Check: ""

  services:
    app:
      loadBalancer:
        servers:
          - url: http://127.0.0.1:8080
