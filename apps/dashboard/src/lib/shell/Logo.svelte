<span class="flex items-center gap-2 text-base font-semibold tracking-tight">
  <img src="/favicon.svg" alt="" class="size-6">
  Apikee
</span>
