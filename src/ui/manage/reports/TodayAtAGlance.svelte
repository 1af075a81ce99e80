<h2>Today</h2>
