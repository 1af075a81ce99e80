<main class="page"><h1>Shop</h1></main>
