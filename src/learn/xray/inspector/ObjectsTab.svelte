<p class="notice">The inspector needs an open shop.</p>
