<script lang="ts">
const MARK = '/favicon.svg'
</script>

<span class="flex items-center gap-2 text-base font-semibold tracking-tight">
  <img src={MARK} alt="" class="size-6">
  Apikee
</span>
