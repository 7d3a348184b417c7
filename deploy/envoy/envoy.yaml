# For Envoy 1.26 or later.
static_resources:
  listeners:
    - address:
        socket_address: { address: 0.0.0.0, port_value: 8000 }
      filter_chains:
        - filters:
            - name: envoy.filters.network.http_connection_manager
              typed_config:
                "@type": type.googleapis.com/envoy.extensions.filters.network.http_connection_manager.v3.HttpConnectionManager
                stat_prefix: api
                use_remote_address: true
                common_http_protocol_options: { headers_with_underscores_action: DROP_HEADER }

                # Each set of rules is one ext_authz filter. A route turns off all but its own.
                route_config:
                  virtual_hosts:
                    - name: api
                      domains: ["*"]
                      typed_per_filter_config:
                        envoy.filters.http.cors:
                          "@type": type.googleapis.com/envoy.extensions.filters.http.cors.v3.CorsPolicy
                          allow_origin_string_match: [{ exact: "https://app.example.com" }]
                          allow_methods: GET, POST, PUT, PATCH, DELETE
                          allow_headers: authorization, content-type, x-api-key
                      routes:
                        - match: { path: /health }
                          route: { cluster: app }
                          typed_per_filter_config:
                            apikee.reports: &skip
                              "@type": type.googleapis.com/envoy.extensions.filters.http.ext_authz.v3.ExtAuthzPerRoute
                              disabled: true
                            apikee.rest: *skip
                        - match: { path_separated_prefix: /reports, case_sensitive: false }
                          route: { cluster: app }
                          typed_per_filter_config: { apikee.rest: *skip }
                        - match: { prefix: / }
                          route: { cluster: app }
                          typed_per_filter_config: { apikee.reports: *skip }

                http_filters:
                  # Envoy answers preflights itself, so none reaches the app.
                  - name: envoy.filters.http.cors
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.cors.v3.Cors

                  - name: envoy.filters.http.header_mutation
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.header_mutation.v3.HeaderMutation
                      mutations:
                        request_mutations:
                          - remove: x-apikee-tenant
                          - remove: x-apikee-scopes
                          - remove: x-apikee-key-id
                          - remove: x-apikee-client-id
                          - remove: x-apikee-check

                  # Envoy appends the caller's path and query to path_prefix, which must therefore end in "uri=".
                  - name: apikee.reports
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.ext_authz.v3.ExtAuthz
                      transport_api_version: V3
                      failure_mode_allow: false
                      status_on_error: { code: ServiceUnavailable }
                      allowed_headers: &caller_headers
                        patterns:
                          - exact: x-api-key
                          - exact: user-agent
                          - safe_regex: { regex: "x.apikee.*" }
                      http_service:
                        path_prefix: /api/v1/forward-auth?project_env=shop-production&strict=true&scopes=reports:read&cost=5&routes=/reports/*&uri=
                        server_uri: &platform { uri: "http://127.0.0.1:3000", cluster: apikee, timeout: 10s }
                        authorization_request: &check
                          headers_to_add:
                            - { key: x-apikee-server-key, value: YOUR_SERVER_KEY }
                            - { key: x-forwarded-for, value: "%DOWNSTREAM_REMOTE_ADDRESS_WITHOUT_PORT%" }
                        authorization_response: &verdict
                          allowed_upstream_headers:
                            patterns:
                              - exact: x-apikee-tenant
                              - exact: x-apikee-scopes
                              - exact: x-apikee-key-id
                              - exact: x-apikee-client-id
                              - exact: x-apikee-check
                          allowed_client_headers_on_success:
                            patterns: [{ contains: ratelimit }]

                  - name: apikee.rest
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.ext_authz.v3.ExtAuthz
                      transport_api_version: V3
                      failure_mode_allow: false
                      status_on_error: { code: ServiceUnavailable }
                      allowed_headers: *caller_headers
                      http_service:
                        path_prefix: /api/v1/forward-auth?project_env=shop-production&strict=true&routes=/orders,/orders/:id&uri=
                        server_uri: *platform
                        authorization_request: *check
                        authorization_response: *verdict

                  - name: envoy.filters.http.router
                    typed_config:
                      "@type": type.googleapis.com/envoy.extensions.filters.http.router.v3.Router

                # Envoy drops the headers and the body of a check's 5xx.
                local_reply_config:
                  mappers:
                    - filter:
                        and_filter:
                          filters:
                            - response_flag_filter: { flags: [UAEX] }
                            - status_code_filter:
                                comparison:
                                  { op: EQ, value: { default_value: 503, runtime_key: apikee.unavailable } }
                      headers_to_add:
                        - header: { key: retry-after, value: "1" }
                          append_action: ADD_IF_ABSENT
                      body_format_override:
                        json_format:
                          error: SERVER_UNAVAILABLE
                          message: The API key cannot be checked at the moment. Try again shortly.

  clusters:
    - name: apikee
      type: STRICT_DNS
      connect_timeout: 3s
      # Shorter than the platform's own, so that it never closes a connection that is being reused.
      typed_extension_protocol_options:
        envoy.extensions.upstreams.http.v3.HttpProtocolOptions:
          "@type": type.googleapis.com/envoy.extensions.upstreams.http.v3.HttpProtocolOptions
          common_http_protocol_options: { idle_timeout: 60s }
          explicit_http_config: { http_protocol_options: {} }
      load_assignment:
        cluster_name: apikee
        endpoints:
          - lb_endpoints:
              - endpoint: { address: { socket_address: { address: 127.0.0.1, port_value: 3000 } } }
    - name: app
      type: STRICT_DNS
      load_assignment:
        cluster_name: app
        endpoints:
          - lb_endpoints:
              - endpoint: { address: { socket_address: { address: 127.0.0.1, port_value: 8080 } } }
