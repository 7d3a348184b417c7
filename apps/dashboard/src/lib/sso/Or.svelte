<script lang="ts">
// Stands between the button for single sign-on and a form with a password.
</script>

<div class="text-muted my-5 first:mt-0 flex items-center gap-3 text-xs">
  <hr class="grow">
  or with a password
  <hr class="grow">
</div>
